import { expect, test } from "vitest";
import { newcomer } from "../testing/accounts.ts";
import { inMinutes, stopClockAt } from "../testing/clock.ts";
import { beforeCommit, watching } from "../testing/d1.ts";
import { accept, invite } from "../testing/invitations.ts";
import { place, productKey, setTerms } from "../testing/product.ts";
import { send, verdict } from "../testing/requests.ts";
import { makeTeam, rows } from "../testing/team.ts";

const full = "409 SEAT_LIMIT";
const inviteSome = (team, count, options) =>
  team.call(
    team.owner,
    "invitations.create",
    { emails: Array.from({ length: count }, () => newcomer().email), role: "member" },
    options,
  );
const suspend = (team, suspended, options) =>
  team.call(team.owner, "members.update", { userId: team.member.userId, suspended }, options);
const expire = (id) => rows("update invitation set expires_at = 1 where id = ?", id);
const used = async (team) => (await team.call(team.owner, "organization.get")).body.seatsUsed;

/** Each prepares, and gives a request that takes one seat. */
const waysIn = {
  "an invitation": (team) => (options) => inviteSome(team, 1, options),
  "the product's invitation": (team) => (options) =>
    team.rest(productKey, "POST", "/invitations", { emails: [newcomer().email], role: "member" }, options),
  "Better Auth's invitation": (team) => (options) =>
    send("/api/auth/organization/invite-member", {
      as: team.owner,
      body: { organizationId: team.id, email: newcomer().email, role: "member" },
      ...options,
    }),
  "resending an expired invitation": async (team) => {
    const invitationId = await invite(team, team.owner, newcomer());
    await expire(invitationId);
    return (options) => team.call(team.owner, "invitations.resend", { invitationId }, options);
  },
  "restoring a member": async (team) => {
    await suspend(team, true);
    return (options) => suspend(team, false, options);
  },
  "the product's adding": async (team) => {
    const { member } = await makeTeam();
    return (options) => place(team, member, "member", options);
  },
};

test.for(Object.keys(waysIn))(
  "%s stops at the limit, also when the last seat goes just before its commit",
  async (way) => {
    const team = await makeTeam();
    const takeSeat = await waysIn[way](team);
    await setTerms(team, { seats: 100 });
    const seats = await used(team);
    await setTerms(team, { seats });
    expect(verdict(await takeSeat())).toBe(full);

    await setTerms(team, { seats: seats + 1 });
    // The first batch under guards only counts.
    let guarded = 0;
    const overtaken = watching(async (call, proceed) => {
      if (call.sql[0].includes("write_guard") && ++guarded === 2) await inviteSome(team, 1);
      return proceed();
    });
    expect(verdict(await takeSeat(overtaken))).toBe(full);
    await setTerms(team, { seats: seats + 2 });
    expect(verdict(await takeSeat())).toBe("200");
    expect(await used(team)).toBe(seats + 2);
  },
);

test("of twenty at once, exactly as many get in as there are seats", async () => {
  const team = await makeTeam();
  await setTerms(team, { seats: 8 });
  const answers = await Promise.all(Array.from({ length: 20 }, async () => verdict(await inviteSome(team, 1))));
  expect(answers.sort()).toEqual([...Array(5).fill("200"), ...Array(15).fill(full)]);
});

test("a limit that is set while an invitation is on its way holds for it", async () => {
  const team = await makeTeam();
  expect(
    verdict(
      await inviteSome(
        team,
        1,
        beforeCommit(() => setTerms(team, { seats: 3 })),
      ),
    ),
  ).toBe(full);
});

test("lowering the limit removes nobody, and what holds a seat already can use it", async () => {
  const [team, { owner: first, admin: second }] = [await makeTeam(), await makeTeam()];
  await Promise.all([first, second].map((person) => invite(team, team.owner, person)));
  expect((await setTerms(team, { seats: 2 })).body).toMatchObject({ seats: 2, seatsUsed: 5 });
  const invitationId = await invite(team, team.owner, first, "admin");
  expect(verdict(await team.call(team.owner, "invitations.resend", { invitationId }))).toBe("200");
  expect([verdict(await accept(first, invitationId)), verdict(await place(team, second, "member"))]).toEqual([
    "200",
    "200",
  ]);
  expect(verdict(await suspend(team, true))).toBe("200");
  expect(await used(team)).toBe(4);
});

test("several invitations go together or not at all, and an import takes as many as fit", async () => {
  const team = await makeTeam();
  await setTerms(team, { seats: 5 });
  expect((await inviteSome(team, 3)).body).toMatchObject({ code: "SEAT_LIMIT", data: { subjects: ["3/5"] } });
  const file = new File([["email", ...[1, 2, 3].map(() => newcomer().email)].join("\n")], "people.csv");
  for (const dryRun of [true, false]) {
    const { body } = await team.call(team.owner, "imports.run", { file, dryRun });
    expect(body.rows.map(({ action, code }) => code ?? action)).toEqual(["invite", "invite", "SEAT_LIMIT"]);
  }
  expect(await used(team)).toBe(5);
});

test("an owner cannot set the seats", async () => {
  const team = await makeTeam();
  for (const body of [{ seats: 9 }, { suspended: false }])
    expect(verdict(await team.rest(team.owner, "PATCH", "", body))).toBe("400 BAD_REQUEST");
});

test("an invitation that expires while it is being resent does not keep a seat that has gone to someone else", async () => {
  const team = await makeTeam();
  const invitationId = await invite(team, team.owner, newcomer());
  await setTerms(team, { seats: 4 });
  await rows("update invitation set expires_at = ? where id = ?", Date.now() + 60_000, invitationId);
  const overtaken = beforeCommit(async () => {
    stopClockAt(inMinutes(2));
    expect(verdict(await inviteSome(team, 1))).toBe("200");
  });
  expect(verdict(await team.call(team.owner, "invitations.resend", { invitationId }, overtaken))).toBe(full);
});

test("nor does one that expires while it is being accepted", async () => {
  const [team, { owner: invited }] = [await makeTeam(), await makeTeam()];
  const invitationId = await invite(team, team.owner, invited);
  await setTerms(team, { seats: 4 });
  const overtaken = beforeCommit(() => expire(invitationId).then(() => inviteSome(team, 1)));
  expect(verdict(await accept(invited, invitationId, overtaken))).toBe("409 INVITATION_EXPIRED");
});
