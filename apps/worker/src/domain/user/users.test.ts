import { hashSync } from "bcryptjs";
import { hashPassword } from "better-auth/crypto";
import { expect, test } from "vitest";
import { fromAnywhere } from "../../testing/accounts.ts";
import { beforeCommit } from "../../testing/d1.ts";
import { jwtOf, keyOf } from "../../testing/integrations.ts";
import { invite, stateOf } from "../../testing/invitations.ts";
import { eventually, mailTo, settled } from "../../testing/mail.ts";
import { asProduct, place } from "../../testing/product.ts";
import { send, verdict } from "../../testing/requests.ts";
import { ask } from "../../testing/resources.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const password = "an old password";
const bcryptHash = hashSync(password, 4);
const someone = (more = {}) => ({
  email: `${crypto.randomUUID()}@example.com`,
  name: "Pat",
  emailVerified: true,
  ...more,
});
const create = (user) => asProduct("POST", "/users", user);
const signInAs = ({ email }, given = password) =>
  send("/api/auth/sign-in/email", { body: { email, password: given }, headers: fromAnywhere() });
const hashOf = async (id) => (await rows("select password from account where user_id = ?", id))[0].password;
const accountTrail = async (targetId) =>
  (await asProduct("GET", `/audit?${new URLSearchParams({ targetId })}`)).body.items;

test("a user keeps their id, signs in with a bcrypt hash, and has ours from then on", async () => {
  const user = someone({ id: `auth0|${crypto.randomUUID()}`, passwordHash: bcryptHash.replace("$2b$", "$2y$") });
  expect((await create(user)).body).toMatchObject({ id: user.id, ways: ["password"], memberships: [] });
  expect([verdict(await signInAs(user, "wrong")), await hashOf(user.id)]).toEqual([
    "401 INVALID_EMAIL_OR_PASSWORD",
    user.passwordHash,
  ]);
  expect((await Promise.all([signInAs(user), signInAs(user)])).map(({ body }) => body.user.id)).toEqual([
    user.id,
    user.id,
  ]);
  expect(await hashOf(user.id)).toMatch(/^[\da-f]{32}:/);
  expect((await asProduct("GET", `/users/${encodeURIComponent(user.id)}`)).body.email).toBe(user.email);
  expect(await mailTo(user)).toEqual([]);
  const trail = await accountTrail(user.id);
  expect(trail).toMatchObject([{ action: "user.created", via: "product" }]);
  expect(JSON.stringify(trail)).not.toContain("$2");
});

test("an unverified one keeps its password and its address against a stranger's sign-up", async () => {
  const user = someone({ emailVerified: false, passwordHash: await hashPassword(password) });
  const { id } = (await create(user)).body;
  await send("/api/auth/sign-up/email", {
    body: { email: user.email, name: "Stranger", password: "another password" },
    headers: fromAnywhere(),
  });
  expect([verdict(await signInAs(user)), verdict(await create(user))]).toEqual([
    "403 EMAIL_NOT_VERIFIED",
    "409 EMAIL_TAKEN",
  ]);
  expect((await asProduct("GET", `/users/${id}`)).body.name).toBe("Pat");
});

test("a taken id or an unknown hash is refused by name, and an unverified sign-up gives way", async () => {
  const { owner } = await makeTeam();
  expect(verdict(await create(someone({ id: owner.userId })))).toBe("409 ID_TAKEN");
  for (const [field, value] of [
    ["passwordHash", "$argon2id$v=19$x"],
    ["passwordHash", bcryptHash.replace("$04$", "$31$")],
    ["id", "service:product"],
    ["id", ".."],
  ])
    expect((await create(someone({ [field]: value }))).body.data.problems[0].field).toBe(field);
  const user = someone();
  await send("/api/auth/sign-up/email", {
    body: { email: user.email, name: "Stranger", password },
    headers: fromAnywhere(),
  });
  expect([verdict(await create(user)), verdict(await signInAs(user))]).toEqual([
    "200",
    "401 INVALID_EMAIL_OR_PASSWORD",
  ]);
});

test("the list finds by address, name or id, with memberships and ways", async () => {
  const name = `Zoë ${crypto.randomUUID()}`;
  const team = await makeTeam({ owner: { role: "owner", name, twoFactor: true } });
  for (const search of [team.owner.email.toUpperCase(), name.replace("ë", "e"), team.owner.userId]) {
    expect((await asProduct("GET", `/users?${new URLSearchParams({ search })}`)).body.items).toMatchObject([
      {
        id: team.owner.userId,
        twoFactor: true,
        ways: ["password"],
        memberships: [{ organization: { id: team.id }, role: "owner" }],
      },
    ]);
  }
  expect(verdict(await asProduct("GET", "/users/nobody"))).toBe("404 USER_NOT_FOUND");
});

test("a ban ends every credential and what acts in their name, and lifting it revives none", async () => {
  const team = await makeTeam();
  const { admin } = team;
  const credentials = [admin, await jwtOf(admin), await keyOf(team, admin)];
  const invitationId = await invite(team, admin, { email: "pat@example.com" });
  const ban = (banned) => asProduct("PATCH", `/users/${admin.userId}`, { banned, reason: "Spam" });
  const answers = () => Promise.all(credentials.map(async (as) => (await team.rest(as, "GET", "/members")).status));

  expect((await Promise.all([ban(true), ban(true)])).map(({ body }) => body.banned)).toEqual([true, true]);
  expect([await answers(), await stateOf(invitationId), await ask(team, admin, "member:read")]).toEqual([
    [401, 401, 401],
    "cancelled",
    "banned",
  ]);
  expect(verdict(await signInAs(admin, admin.password))).toBe("403 BANNED_USER");
  await expect(
    rows(
      "insert into session (id, token, user_id, expires_at, created_at, updated_at) values (?1, ?1, ?1, 0, 0, 0)",
      admin.userId,
    ),
  ).rejects.toThrow("banned");
  expect((await team.entries()).filter(({ action }) => action === "team.member.banned")).toMatchObject([
    { reason: "Spam", via: "product" },
  ]);
  expect(await accountTrail(admin.userId)).toMatchObject([{ action: "user.updated", after: { banned: true } }]);

  await ban(false);
  expect([await answers(), verdict(await signInAs(admin, admin.password))]).toEqual([[401, 401, 401], "200"]);
});

test("a write that is under way does not outlive its author's ban", async () => {
  const team = await makeTeam();
  const banning = beforeCommit(() => asProduct("PATCH", `/users/${team.owner.userId}`, { banned: true }));
  expect(verdict(await team.changeRole(team.owner, team.member, "admin", banning))).toBe("401 UNAUTHORIZED");
});

test.for([
  ["two-factor-reset", "two_factor_reset", undefined],
  ["sign-out", "signed_out", true],
])(
  "%s ends their sessions, shows in each of their organizations, and mails them once",
  async ([path, action, twoFactorRedirect]) => {
    const [team, other] = [
      await makeTeam({ owner: "owner", pat: { role: "admin", twoFactor: true } }),
      await makeTeam(),
    ];
    await place(other, team.pat, "member");
    await settled(other);
    expect(verdict(await asProduct("POST", `/users/${team.pat.userId}/${path}`, { reason: "Lost phone" }))).toBe("204");
    expect(verdict(await team.rest(team.pat, "GET", "/members"))).toBe("401 UNAUTHORIZED");
    expect((await signInAs(team.pat, team.pat.password)).body.twoFactorRedirect).toBe(twoFactorRedirect);
    for (const each of [team, other]) {
      expect((await each.entries()).at(-1)).toMatchObject({ action: `team.member.${action}`, reason: "Lost phone" });
      await settled(each);
    }
    expect((await accountTrail(team.pat.userId))[0].action).toBe(`user.${action}`);
    await eventually(async () =>
      (await mailTo(team.pat)).filter(({ text }) => text.includes("Lost phone")),
    ).toHaveLength(1);
  },
);

test("deleting a user takes them out of every organization, but never its only owner", async () => {
  const team = await makeTeam();
  const remove = () => asProduct("DELETE", `/users/${team.owner.userId}`);
  expect((await remove()).body).toMatchObject({
    code: "LAST_OWNER",
    data: { subjects: [expect.stringContaining("Test")] },
  });
  await place(team, team.admin, "owner");
  expect([verdict(await remove()), verdict(await remove())]).toEqual(["204", "404 USER_NOT_FOUND"]);
  expect((await team.call(team.admin, "organization.get")).body.billingContact.userId).toBe(team.admin.userId);
  expect((await team.rest(team.admin, "GET", "/audit/members?at=2099-01-01")).body.total).toBe(2);
  expect(await accountTrail(team.owner.userId)).toMatchObject([{ action: "user.deleted" }]);
});
