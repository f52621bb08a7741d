import { describe, expect, test } from "vitest";
import { inMinutes, stopClockAt } from "../../testing/clock.ts";
import { beforeCommit, colliding } from "../../testing/d1.ts";
import { roleIdOf } from "../../testing/integrations.ts";
import { accept, invite, pendingOf } from "../../testing/invitations.ts";
import { settled } from "../../testing/mail.ts";
import { send, verdict } from "../../testing/requests.ts";
import { addRole } from "../../testing/resources.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const people = { owner: "owner", ana: "admin", bo: "admin", pat: "member", other: "member" };
const requireApproval = (team, as = team.owner) => team.call(as, "organization.update", { requireApproval: true });
const askFor = (team, role = "admin") => team.call(team.pat, "requests.create", { role, reason: "On call" });
const decide = (team, as, verb, { id }, options) =>
  team.call(as, `requests.${verb}`, { requestId: id, note: "Noted" }, options);
const open = async (team, as = team.owner) => (await team.call(as, "requests.list")).body.items;
const roleOfPat = async (team) => (await team.stored(team.pat)).role;

async function strictTeam() {
  const team = await makeTeam(people);
  await requireApproval(team);
  return team;
}
const propose = async (team) => (await team.changeRole(team.ana, team.pat, "admin")).body.request;

describe("a member's request", () => {
  test("is seen by admins and the member, and granted with a note", async () => {
    const team = await makeTeam(people);
    const { body: request } = await askFor(team);
    expect(await open(team, team.ana)).toMatchObject([{ reason: "On call", can: { decide: true, withdraw: false } }]);
    expect(await open(team, team.pat)).toMatchObject([{ can: { decide: false, withdraw: true } }]);
    expect(await open(team, team.other)).toEqual([]);
    expect((await decide(team, team.ana, "approve", request)).body.status).toBe("approved");
    expect([await roleOfPat(team), await open(team)]).toEqual(["admin", []]);
    expect((await team.entries()).at(-1)).toMatchObject({ action: "request.approved", reason: "Noted" });
  });

  test("is not for an admin to decide if the member is beyond their reach", async () => {
    const team = await makeTeam({ ...people, pat: "billing" }, { switchedOn: ["billing"] });
    const { body: request } = await askFor(team, "member");
    expect(await open(team, team.ana)).toMatchObject([{ can: { decide: false } }]);
    expect(verdict(await decide(team, team.ana, "decline", request))).toBe("403 ROLE_ABOVE_YOURS");
    expect(verdict(await decide(team, team.owner, "decline", request))).toBe("200");
  });

  test("is announced to admins, and its refusal to the member", async () => {
    const team = await makeTeam(people);
    await decide(team, team.ana, "decline", (await askFor(team)).body);
    await settled(team);
    const noticesOf = async (as) => (await team.call(as, "notices.list")).text;
    expect(await noticesOf(team.bo)).toContain("request.created");
    expect(await noticesOf(team.pat)).toContain("request.declined");
    expect(await noticesOf(team.other)).not.toContain("request.");
    expect(await roleOfPat(team)).toBe("member");
  });

  test("is one at a time, for a role that exists and is not held", async () => {
    const team = await makeTeam(people);
    for (const role of ["member", "owner", "wizard"]) expect(verdict(await askFor(team, role))).toMatch("INVALID_ROLE");
    await askFor(team);
    expect(verdict(await askFor(team))).toBe("409 REQUEST_PENDING");
  });

  test("lapses after 7 days", async () => {
    const team = await makeTeam(people);
    const { body: request } = await askFor(team);
    expect(Date.parse(request.expiresAt) - (await team.entries())[0].at).toBe(7 * 86_400_000);
    await rows("update role_request set expires_at = ? where id = ?", Date.now(), request.id);
    expect(verdict(await decide(team, team.owner, "approve", request))).toMatch("REQUEST_NOT_FOUND");
    expect(verdict(await askFor(team))).toBe("200");
  });

  test.for(["removal", "leaving"])("is cancelled by %s", async (how) => {
    const team = await makeTeam(people);
    await askFor(team);
    await (how === "removal" ? team.remove(team.pat) : team.call(team.pat, "organization.leave"));
    expect(await open(team)).toEqual([]);
    expect((await team.entries()).map(({ action }) => action)).toContain("request.cancelled");
  });

  test("is decided once when two decide together", async () => {
    const team = await makeTeam(people);
    const [{ body: request }, race] = [await askFor(team), colliding(2)];
    const answers = await Promise.all([
      decide(team, team.ana, "approve", request, race),
      decide(team, team.bo, "decline", request, race),
    ]);
    expect(answers.map(verdict).sort()).toEqual(["200", "400 REQUEST_NOT_FOUND"]);
    expect(await roleOfPat(team)).toBe(answers[0].status === 200 ? "admin" : "member");
  });
});

describe("with requireApproval", () => {
  test("only an owner sets it, and makes an admin alone", async () => {
    const team = await makeTeam(people);
    expect(verdict(await requireApproval(team, team.ana))).toBe("403 FORBIDDEN");
    await requireApproval(team);
    expect((await team.changeRole(team.owner, team.pat, "admin")).body.changed).toBe(true);
  });

  test("an admin's promotion becomes a request, which a second admin approves", async () => {
    const team = await strictTeam();
    const { status, body } = await team.rest(team.ana, "PATCH", `/members/${team.pat.userId}/role`, { role: "admin" });
    expect([status, await roleOfPat(team)]).toEqual([202, "member"]);
    expect(verdict(await team.changeRole(team.bo, team.pat, "admin"))).toBe("409 REQUEST_PENDING");
    expect(verdict(await decide(team, team.ana, "approve", body.request))).toMatch("SELF_CHANGE");
    expect(verdict(await decide(team, team.pat, "approve", body.request))).toBe("403 FORBIDDEN");
    await decide(team, team.bo, "approve", body.request);
    expect(await roleOfPat(team)).toBe("admin");
  });

  test("a member's own wish takes two admins", async () => {
    const team = await strictTeam();
    const { body: request } = await askFor(team);
    expect((await decide(team, team.ana, "approve", request)).body.status).toBe("endorsed");
    expect(verdict(await decide(team, team.ana, "approve", request))).toMatch("SELF_CHANGE");
    expect(await roleOfPat(team)).toBe("member");
    expect((await decide(team, team.bo, "approve", request)).body.status).toBe("approved");
  });

  test("cutting an admin's temporary demotion short needs it too", async () => {
    const team = await strictTeam();
    const demote = (as, minutes) =>
      team.call(as, "bulk.changeRole", { memberIds: [team.bo.memberId], role: "member", until: inMinutes(minutes) });
    await demote(team.owner, 60);
    expect(verdict(await demote(team.ana, 1))).toBe("409 APPROVAL_REQUIRED");
  });

  test("a temporary admin does not decide a request to be admin", async () => {
    const team = await strictTeam();
    await team.call(team.owner, "bulk.changeRole", {
      memberIds: [team.other.memberId],
      role: "admin",
      until: inMinutes(5),
    });
    expect(verdict(await decide(team, team.other, "decline", await propose(team)))).toBe("403 ROLE_ABOVE_YOURS");
  });

  test("other roles need none", async () => {
    const team = await strictTeam();
    expect((await team.changeRole(team.ana, team.pat, await addRole(team, "Clerk"))).body.changed).toBe(true);
  });

  test.for([
    ["demoted", (team) => team.changeRole(team.owner, team.ana, "member")],
    ["suspended", (team) => team.call(team.owner, "members.update", { userId: team.ana.userId, suspended: true })],
  ])("an approval fails if the requester was %s, even at the last moment", async ([, strip]) => {
    const team = await strictTeam();
    const answer = await decide(
      team,
      team.bo,
      "approve",
      await propose(team),
      beforeCommit(() => strip(team)),
    );
    expect([verdict(answer), await roleOfPat(team)]).toEqual(["409 REQUESTER_LOST_RIGHTS", "member"]);
  });

  test("an approval fails once the end time that was asked for has passed", async () => {
    const [team, until] = [await strictTeam(), inMinutes(2)];
    const { body } = await team.call(team.ana, "organization.updateRole", {
      memberId: team.pat.memberId,
      role: "admin",
      until,
    });
    stopClockAt(until);
    expect(verdict(await decide(team, team.bo, "approve", body.request))).toBe("409 REQUEST_OUTDATED");
  });

  const role = "admin";
  const viaAuth = (team, route, body) =>
    send(`/api/auth/organization/${route}`, { as: team.ana, body: { organizationId: team.id, role, ...body } });
  test.for(
    Object.entries({
      bulk: (team) => team.call(team.ana, "bulk.changeRole", { memberIds: [team.pat.memberId], role }),
      invitation: (team) => team.call(team.ana, "invitations.create", { emails: ["new@example.com"], role }),
      import: (team) =>
        team.rest(team.ana, "POST", "/imports", `Email,Role\n${team.pat.email},Admin\nnew@example.com,Member`),
      undo: async (team) => {
        await team.changeRole(team.owner, team.pat, role);
        return team.call(team.ana, "bulk.undo", {
          seq: (await team.changeRole(team.owner, team.pat, "member")).body.seq,
        });
      },
      "Better Auth's change": (team) => viaAuth(team, "update-member-role", { memberId: team.pat.memberId }),
      "Better Auth's invitation": (team) => viaAuth(team, "invite-member", { email: "new@example.com" }),
    }),
  )("%s does not get round it", async ([, attempt]) => {
    const team = await strictTeam();
    expect(verdict(await attempt(team))).toBe("409 APPROVAL_REQUIRED");
    expect([await roleOfPat(team), await pendingOf(team)]).toEqual(["member", []]);
  });

  test("nor do the other route families, which are for owners", async () => {
    const team = await strictTeam();
    const answers = [
      await team.call(team.ana, "teamMembers.update", {
        organizationId: undefined,
        membershipId: team.pat.memberId,
        roleId: await roleIdOf(team, role),
      }),
      await team.call(team.ana, "globalRoles.assign", {
        organizationId: undefined,
        orgId: team.id,
        userId: team.pat.userId,
        role,
      }),
    ];
    expect(answers.map(({ status }) => status)).toEqual([403, 403]);
    expect(await roleOfPat(team)).toBe("member");
  });

  test("nor does an admin's invitation from before the setting", async () => {
    const [team, { owner: guest }] = [await makeTeam(people), await makeTeam()];
    const id = await invite(team, team.ana, guest, role);
    await requireApproval(team);
    expect((await accept(guest, id)).status).toBeGreaterThanOrEqual(400);
    expect(await team.stored(guest)).toBeUndefined();
  });
});
