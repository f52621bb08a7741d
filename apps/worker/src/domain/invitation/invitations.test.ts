import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { auth, linksTo, newcomer, tokenIn } from "../../testing/accounts.ts";
import { beforeCommit, countingCalls, failingCommit, skipNotices, unfollowed } from "../../testing/d1.ts";
import { accept, invite, pendingOf, stateOf } from "../../testing/invitations.ts";
import { mailTo, sendDigests, setOutage, settled } from "../../testing/mail.ts";
import { cookieOf, rpc, verdict } from "../../testing/requests.ts";
import { makeTeam, rows, snapshot } from "../../testing/team.ts";

const people = { owner: "owner", admin: "admin", member: "member", guest: null };
const create = (team, as, emails, role = "member", options = {}) =>
  team.call(as, "invitations.create", { emails, role }, options);
const list = async (team, as = team.owner) => (await team.call(as, "invitations.list")).body.items;
const actions = async (team) => (await team.entries()).map(({ action }) => action);

test("an invitation is mailed, and accepting it joins with its role and department, once", async () => {
  const team = await makeTeam({ ...people, admin: { role: "admin", name: "<b>Ann</b>" } }, { name: "Acme" });
  const departmentId = (await team.call(team.owner, "departments.create", { name: "Sales" })).body.id;
  const id = await invite(team, team.admin, team.guest, "admin", { departmentId });
  await settled(team);
  const [mail] = await mailTo(team.guest);
  expect(mail).toMatchObject({
    subject: "<b>Ann</b> invited you to Acme",
    text: expect.stringContaining(`http://localhost/invitations/${id}`),
  });
  expect(mail.html).not.toContain("<b>");
  const [{ createdAt, expiresAt }] = await list(team);
  expect(Date.parse(expiresAt) - Date.parse(createdAt)).toBe(7 * 24 * 3600 * 1000);
  expect((await rpc("invitations.listReceived", undefined, { as: team.guest })).body.items).toMatchObject([
    { id, organization: { name: "Acme" } },
  ]);

  const before = await snapshot(team);
  expect(verdict(await accept(team.guest, id, failingCommit()))).toBe("500 INTERNAL_SERVER_ERROR");
  expect(await snapshot(team)).toEqual(before);

  expect((await accept(team.guest, id)).body.status).toBe("accepted");
  expect(await team.stored(team.guest)).toMatchObject({
    role: "admin",
    department_id: departmentId,
    name_key: "guest",
  });
  expect(verdict(await accept(team.guest, id))).toBe("409 INVITATION_CLOSED");
  expect(await actions(team)).toEqual(["department.created", "invitation.created", "team.member.added"]);
  await sendDigests(team);
  expect((await mailTo(team.admin))[0].text).toContain("guest joined");
});

test("addresses are trimmed and compared without case, and inviting again replaces", async () => {
  const team = await makeTeam();
  const first = await invite(team, team.admin, { email: " Pat@Example.COM " });
  await create(team, team.admin, ["pat@example.com", "PAT@example.com"], "admin");
  expect(await list(team)).toMatchObject([{ email: "pat@example.com", role: "admin" }]);
  expect(await stateOf(first)).toBe("cancelled");
});

test.for([
  ["admins", "owner", "owner", "400 INVALID_ROLE"],
  ["admins", "owner", "viewer", "400 INVALID_ROLE"],
  ["admins", "admin", "billing", "403 ROLE_ABOVE_YOURS"],
  ["ranked", "admin", "admin", "403 ROLE_ABOVE_YOURS"],
  ["owners", "admin", "member", "403 FORBIDDEN"],
])("under %s, the %s cannot invite as %s", async ([rolePolicy, caller, role, expected]) => {
  const team = await makeTeam(undefined, { rolePolicy, switchedOn: ["billing"] });
  expect(verdict(await create(team, team[caller], ["pat@example.com"], role))).toBe(expected);
  expect(await pendingOf(team)).toEqual([]);
});

test("an admin can neither resend, cancel nor replace an invitation beyond them", async () => {
  const team = await makeTeam(people, { switchedOn: ["billing"] });
  const invitationId = await invite(team, team.owner, team.guest, "billing");
  expect(verdict(await team.call(team.admin, "invitations.resend", { invitationId }))).toBe("403 ROLE_ABOVE_YOURS");
  expect(verdict(await team.call(team.admin, "invitations.cancel", { invitationId }))).toBe("403 ROLE_ABOVE_YOURS");
  expect(verdict(await create(team, team.admin, [team.guest.email]))).toBe("403 ROLE_ABOVE_YOURS");
  expect(await list(team, team.admin)).toMatchObject([{ id: invitationId, can: { resend: false, cancel: false } }]);
});

test("a bad address or a member among many is named, and nobody is invited", async () => {
  const team = await makeTeam();
  const bad = await create(team, team.admin, ["a@example.com", "pat.example.com"]);
  expect([bad.status, bad.body.message]).toEqual([400, 'emails.1: "pat.example.com" is not an e-mail address']);
  const known = await create(team, team.admin, ["a@example.com", team.member.email.toUpperCase()]);
  expect(known.body).toMatchObject({ code: "ALREADY_MEMBER", data: { subjects: [team.member.email] } });
  expect(await pendingOf(team)).toEqual([]);
});

test("inviting 1, 100 or 1,000 addresses takes two D1 calls, and is one notice per admin; 1,001 is refused", async () => {
  const team = await makeTeam();
  const addresses = (count) => Array.from({ length: count }, (_, n) => `p${n}@${team.slug}.example.com`);

  for (const count of [1, 100, 1000]) {
    const counting = countingCalls();
    expect((await create(team, team.admin, addresses(count), "member", unfollowed(counting))).body.items).toHaveLength(
      count,
    );
    expect(counting.calls).toHaveLength(2);
  }
  expect(await pendingOf(team)).toHaveLength(1000);
  await skipNotices(team);
  expect((await create(team, team.admin, addresses(1001))).body.message).toContain("1000");

  await create(team, team.admin, addresses(3));
  await settled(team);
  expect((await mailTo(team.owner)).map(({ subject }) => subject)).toEqual([
    expect.stringContaining("admin invited 3 people"),
  ]);
});

test("only the holder of the address can answer; signing up is not enough until it is verified", async () => {
  const [team, pat] = [await makeTeam(people), newcomer()];
  const id = await invite(team, team.admin, pat);
  expect(verdict(await accept(team.guest, id))).toBe("403 WRONG_RECIPIENT");
  expect(verdict(await rpc("invitations.decline", { invitationId: id }, { as: team.guest }))).toBe(
    "403 WRONG_RECIPIENT",
  );
  expect(verdict(await accept({ cookie: cookieOf(await auth("sign-up/email", pat)) }, id))).toBe("401 UNAUTHORIZED");

  const [link] = await linksTo(pat, "Verify your email address");
  const verified = { cookie: cookieOf(await auth("finish-sign-up", { token: tokenIn(link), password: pat.password })) };
  await rows("update user set email_verified = 0 where email = ?", pat.email);
  expect(verdict(await accept(verified, id))).toBe("403 EMAIL_NOT_VERIFIED");
  await rows("update user set email_verified = 1 where email = ?", pat.email);
  expect(verdict(await accept(verified, id))).toBe("200");
});

test("a declined invitation is audited and cannot be accepted", async () => {
  const team = await makeTeam(people);
  const invitationId = await invite(team, team.admin, team.guest);
  expect((await rpc("invitations.decline", { invitationId }, { as: team.guest })).body.status).toBe("declined");
  expect(verdict(await accept(team.guest, invitationId))).toBe("409 INVITATION_CLOSED");
  expect((await team.entries()).at(-1)).toMatchObject({ action: "invitation.declined", actor_id: team.guest.userId });
});

test.for([
  ["is demoted", (team) => team.changeRole(team.owner, team.admin, "member")],
  ["is removed", (team) => team.remove(team.admin)],
  ["leaves", (team) => team.call(team.admin, "organization.leave")],
  ["deletes their account", (team) => auth("delete-user", {}, team.admin)],
  ["is outranked by a new policy", (team) => team.call(team.owner, "organization.update", { rolePolicy: "ranked" })],
])("an invitation dies when its sender %s, even during the acceptance, and others live", async ([, end]) => {
  const team = await makeTeam(people);
  const [id, other] = [
    await invite(team, team.admin, team.guest, "admin"),
    await invite(team, team.owner, { email: "pat@example.com" }, "admin"),
  ];
  expect(
    verdict(
      await accept(
        team.guest,
        id,
        beforeCommit(() => end(team)),
      ),
    ),
  ).toBe("409 INVITATION_CLOSED");
  expect(await team.stored(team.guest)).toBeUndefined();
  expect((await pendingOf(team)).map((row) => row.id)).toEqual([other]);
  expect((await actions(team)).at(-1)).toBe("invitation.cancelled");
});

test("an invitation sent just as its sender is demoted is cancelled by that demotion", async () => {
  const team = await makeTeam(people);
  await team.changeRole(
    team.owner,
    team.admin,
    "member",
    beforeCommit(() => invite(team, team.admin, team.guest)),
  );
  expect(await pendingOf(team)).toEqual([]);
});

test("an invitation grants nothing if its sender's role was lowered behind the write path", async () => {
  const team = await makeTeam(people);
  const id = await invite(team, team.admin, team.guest);
  await rows("update member set role = 'member' where id = ?", team.admin.memberId);
  expect(verdict(await accept(team.guest, id))).toBe("409 INVITATION_CLOSED");
});

test("an expired or undelivered invitation says so, and a resend mends both", async () => {
  const team = await makeTeam(people);
  await setOutage(team.guest, "E_RECIPIENT_SUPPRESSED");
  const invitationId = await invite(team, team.admin, team.guest);
  await settled(team);
  expect(await list(team)).toMatchObject([{ status: "undelivered", can: { resend: true } }]);
  await rows("update invitation set expires_at = ? where id = ?", Date.now() - 1, invitationId);
  expect([(await list(team))[0].status, await stateOf(invitationId)]).toEqual(["expired", "expired"]);
  expect(verdict(await accept(team.guest, invitationId))).toBe("409 INVITATION_EXPIRED");

  await setOutage(team.guest, null);
  await team.call(team.owner, "invitations.resend", { invitationId });
  await settled(team);
  expect(await list(team)).toMatchObject([{ status: "pending", inviterName: "owner" }]);
  expect(await mailTo(team.guest)).toHaveLength(1);
  expect(verdict(await accept(team.guest, invitationId))).toBe("200");
});

test("another organization's invitation or department gets the same answer as an unknown id", async () => {
  const [team, other] = [await makeTeam(), await makeTeam(people)];
  const foreign = await invite(other, other.owner, other.guest);
  for (const send of [
    (invitationId) => team.call(team.owner, "invitations.cancel", { invitationId }),
    (invitationId) => team.call(team.owner, "invitations.resend", { invitationId }),
    (invitationId) => auth("organization/cancel-invitation", { invitationId }, team.owner),
  ]) {
    expect(verdict(await send(foreign))).toBe("400 INVITATION_NOT_FOUND");
    expect((await send(foreign)).text).toBe((await send("unknown")).text);
  }
  const departmentId = (await other.call(other.owner, "departments.create", { name: "Sales" })).body.id;
  await expect(invite(team, team.owner, other.guest, "member", { departmentId })).rejects.toThrow("no such department");
  expect(verdict(await accept(other.guest, "unknown"))).toBe("400 INVITATION_NOT_FOUND");
  expect(await stateOf(foreign)).toBe("pending");
});

test("the 250,000th member can join, and the next cannot, even at the same moment", async () => {
  const team = await makeTeam({ ...people, late: null });
  const [first, second] = [await invite(team, team.owner, team.guest), await invite(team, team.owner, team.late)];
  await env.DB.prepare(
    "update member_count set members = 249999 where organization_id = ? and role = '' and department_id = ''",
  )
    .bind(team.id)
    .run();
  const { body } = await accept(
    team.late,
    second,
    beforeCommit(() => accept(team.guest, first)),
  );
  expect(body).toMatchObject({ code: "LIMIT_EXCEEDED", message: expect.stringContaining("250,000") });
  expect(await team.stored(team.guest)).toBeDefined();
});
