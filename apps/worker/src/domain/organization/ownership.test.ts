import { expect, test } from "vitest";
import { beforeCommit } from "../../testing/d1.ts";
import { invite, stateOf } from "../../testing/invitations.ts";
import { mailTo, settled } from "../../testing/mail.ts";
import { verdict } from "../../testing/requests.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const people = {
  owner: "owner",
  coOwner: "owner",
  admin: { role: "admin", twoFactor: true },
  bare: "admin",
  member: { role: "member", twoFactor: true },
};
const setRole = (team, as, target, role, password) =>
  team.rest(as, "PATCH", `/members/${target.userId}/role`, { role, password });
const remove = (team, as, target, password) => team.rest(as, "DELETE", `/members/${target.userId}`, { password });
const transfer = (team, as, target, password = as.password, options = {}) =>
  team.rest(as, "POST", "/transfer-ownership", { userId: target.userId, password }, options);
const contact = async (team) => (await team.call(team.member, "organization.get")).body.billingContact.name;
const signedInMinutesAgo = (person, minutes) =>
  rows("update session set created_at = ? where user_id = ?", Date.now() - minutes * 60_000, person.userId);

test.for([
  ["admin", "bare", "owner", "403 ROLE_ABOVE_YOURS"],
  ["admin", "admin", "owner", "403 SELF_CHANGE"],
  ["admin", "owner", "member", "403 OWNER_IMMUTABLE"],
  ["member", "admin", "owner", "403 FORBIDDEN"],
  ["owner", "member", "owner", "409 LEVEL_SKIPPED"],
  ["owner", "owner", "admin", "403 SELF_CHANGE"],
  ["owner", "coOwner", "viewer", "400 INVALID_ROLE"],
  ["owner", "coOwner", "owner", "200"],
])("%s asking that %s be %s is %s, and changes nothing", async ([caller, target, role, expected]) => {
  const team = await makeTeam(people);
  const before = await team.members();
  expect(verdict(await setRole(team, team[caller], team[target], role))).toBe(expected);
  expect(await team.members()).toEqual(before);
});

test("the only owner cannot step down, be removed or leave; one of two cannot leave either", async () => {
  const team = await makeTeam();
  const answers = [
    await setRole(team, team.owner, team.owner, "admin"),
    await remove(team, team.owner, team.owner),
    await team.rest(team.owner, "POST", "/leave"),
  ];
  expect(answers.map(verdict)).toEqual(Array(3).fill("409 LAST_OWNER"));
  expect(answers[0].body.message).toMatch(/at least one owner is required/i);
  await setRole(team, team.owner, team.admin, "owner");
  expect(verdict(await team.rest(team.owner, "POST", "/leave"))).toBe("403 SELF_CHANGE");
});

test.for([
  ["adding", (team, password) => setRole(team, team.owner, team.bare, "owner", password)],
  ["demoting", (team, password) => setRole(team, team.owner, team.coOwner, "member", password)],
  ["removing", (team, password) => remove(team, team.owner, team.coOwner, password)],
])("%s an owner takes the password or a session under 15 minutes old", async ([, act]) => {
  const [stale, recent] = [await makeTeam(people), await makeTeam(people)];
  await signedInMinutesAgo(stale.owner, 15.1);
  await signedInMinutesAgo(recent.owner, 14.5);
  expect(verdict(await act(stale))).toBe("403 REAUTHENTICATION_REQUIRED");
  expect(verdict(await act(recent, "wrong password"))).toBe("403 REAUTHENTICATION_REQUIRED");
  expect(verdict(await act(stale, stale.owner.password))).toMatch(/^20/);
  expect(verdict(await act(recent))).toMatch(/^20/);
  expect((await stale.entries()).map(({ outcome }) => outcome)).toEqual(["denied", "success"]);
  expect(JSON.stringify(await recent.entries())).not.toContain("wrong password");
});

test("guessing the password through a signed-in session is limited", async () => {
  const team = await makeTeam(people);
  const answers = await Promise.all(Array.from({ length: 42 }, () => transfer(team, team.owner, team.admin, "guess")));
  expect(answers.map(verdict)).toContain("429 TOO_MANY_REQUESTS");
});

test.for([
  ["demoted", (team) => setRole(team, team.coOwner, team.owner, "admin")],
  ["removed", (team) => remove(team, team.coOwner, team.owner)],
])("when the billing contact is %s, it moves to the owner who acted", async ([, act]) => {
  const team = await makeTeam(people);
  expect(await contact(team)).toBe("owner");
  await act(team);
  expect(await contact(team)).toBe("coOwner");
});

test("a transfer cancels the recipient's request for a role, even one made a moment before", async () => {
  const team = await makeTeam(people);
  const ask = () => team.call(team.admin, "requests.create", { role: "member", reason: "Stepping back" });
  expect(verdict(await transfer(team, team.owner, team.admin, undefined, beforeCommit(ask)))).toBe("200");
  expect((await team.call(team.admin, "requests.list")).body.items).toEqual([]);
  expect((await team.entries()).map(({ action }) => action)).toContain("request.cancelled");
});

test("a transfer makes the recipient owner and billing contact and the caller admin, in one write, and mails both", async () => {
  const team = await makeTeam({ owner: "owner", admin: people.admin, member: "member" }, { switchedOn: ["billing"] });
  const [billing, plain] = [
    await invite(team, team.owner, { email: "b@example.com" }, "billing"),
    await invite(team, team.owner, { email: "m@example.com" }),
  ];

  const { body } = await transfer(team, team.owner, team.admin);

  expect(body).toMatchObject({ billingContact: { userId: team.admin.userId }, caller: { role: "admin" } });
  expect((await team.stored(team.admin)).role).toBe("owner");
  expect([await stateOf(billing), await stateOf(plain)]).toEqual(["cancelled", "pending"]);
  const entries = (await team.entries()).slice(2);
  expect(entries.map(({ action }) => action)).toEqual([
    "team.ownership.transferred",
    "team.role.changed",
    "team.role.changed",
    "invitation.cancelled",
    "organization.updated",
  ]);
  expect(new Set(entries.map((entry) => entry.commit_id)).size).toBe(1);
  await settled(team);
  expect(
    (await mailTo(team.admin)).filter(({ subject }) => subject.endsWith("owner transferred ownership to you")),
  ).toHaveLength(1);
  expect(await mailTo(team.owner)).toMatchObject([
    { subject: expect.stringContaining("owner transferred ownership to admin") },
  ]);
});

test.for([
  ["admin", "bare", undefined, "403 FORBIDDEN"],
  ["owner", "owner", undefined, "403 SELF_CHANGE"],
  ["owner", "admin", "wrong", "403 REAUTHENTICATION_REQUIRED"],
  ["owner", "admin", "", "403 REAUTHENTICATION_REQUIRED"],
  ["owner", "member", undefined, "409 LEVEL_SKIPPED"],
  ["owner", "bare", undefined, "409 TWO_FACTOR_REQUIRED"],
])("a transfer from %s to %s with password %s is %s", async ([caller, target, password, expected]) => {
  const team = await makeTeam(people);
  const before = await team.members();
  expect(verdict(await transfer(team, team[caller], team[target], password))).toBe(expected);
  expect(await team.members()).toEqual(before);
});

test("a transfer is judged again if the recipient turns two-factor off meanwhile", async () => {
  const team = await makeTeam(people);
  const turnOff = beforeCommit(() => rows("update user set two_factor_enabled = 0 where id = ?", team.admin.userId));
  expect(verdict(await transfer(team, team.owner, team.admin, undefined, turnOff))).toBe("409 TWO_FACTOR_REQUIRED");
});

test("only owners are told who has two-factor", async () => {
  const team = await makeTeam(people);
  const seenBy = async (as) => (await team.call(as, "members.get", { userId: team.admin.userId })).body.twoFactor;
  expect([await seenBy(team.owner), await seenBy(team.bare)]).toEqual([true, null]);
});
