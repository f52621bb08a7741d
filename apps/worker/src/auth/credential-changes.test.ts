import { URI } from "otpauth";
import { expect, test } from "vitest";
import {
  ageSessions,
  auth,
  browser,
  codeNow,
  credentialsOf,
  givePasskey,
  linksTo,
  newcomer,
  subjectsTo,
  tokenIn,
} from "../testing/accounts.ts";
import { watching } from "../testing/d1.ts";
import { eventually, mailTo } from "../testing/mail.ts";
import { send, verdict } from "../testing/requests.ts";
import { makeTeam } from "../testing/team.ts";

const subject = "Reset your password";
const reset = async (link, newPassword = "a new password") =>
  verdict(await auth("reset-password", { token: tokenIn(link), newPassword }));

async function askForReset(person, count = 1, redirectTo = "/reset-password") {
  await auth("request-password-reset", { email: person.email, redirectTo });
  return (await linksTo(person, subject, count)).at(-1);
}

test("a reset works once, through the unmodified client, and ends every session and every other link", async () => {
  const { member } = await makeTeam();
  const [first, second] = [await askForReset(member), await askForReset(member, 2)];
  expect((await browser().open(second)).headers.get("location")).toContain(`token=${tokenIn(second)}`);
  expect(await reset(second, "short")).toBe("400 PASSWORD_TOO_SHORT");
  const { client } = browser();
  expect((await client.resetPassword({ token: tokenIn(second), newPassword: "a new password" })).data).toEqual({
    status: true,
  });
  expect([await reset(second), await reset(first)]).toEqual(["400 INVALID_TOKEN", "400 INVALID_TOKEN"]);
  expect(await browser({ as: member }).signedInAs()).toBeUndefined();
  expect((await client.signIn.email({ email: member.email, password: "a new password" })).error).toBeNull();
  await eventually(() => subjectsTo(member)).toContain("Your password was changed");
});

test("a reset proves the address", async () => {
  const person = newcomer();
  await auth("sign-up/email", person);
  expect(await reset(await askForReset(person))).toBe("200");
  expect(verdict(await auth("sign-in/email", { email: person.email, password: "a new password" }))).toBe("200");
});

test("a reset mail leads to our page even if the requester named none, or a useless one", async () => {
  const { member } = await makeTeam();
  expect((await browser().open(await askForReset(member, 1, ""))).headers.get("location")).toContain(
    "/reset-password?",
  );
  const token = tokenIn(await askForReset(member, 2, "/nowhere"));
  expect((await mailTo(member))[0].text).toContain(`http://localhost/reset-password?token=${token}`);
});

async function turnOnTwoFactor(client, { password }) {
  const { totpURI, backupCodes } = (await client.auth("two-factor/enable", { password })).body;
  expect(verdict(await client.auth("two-factor/verify-totp", { code: URI.parse(totpURI).generate() }))).toBe("200");
  return backupCodes;
}

test.for([
  [
    "Your password was changed",
    false,
    (client, { password }) =>
      client.auth("change-password", { currentPassword: password, newPassword: "a new password" }),
  ],
  [
    "Your password was changed",
    false,
    (client, { password }) => client.auth("set-password", { password, newPassword: "a new password" }),
  ],
  ["Two-factor authentication was turned on", false, turnOnTwoFactor],
  [
    "Two-factor authentication was turned off",
    true,
    (client, { password }) => client.auth("two-factor/disable", { password }),
  ],
])("%s (%#): open links end, and the holder is told", async ([told, twoFactor, change]) => {
  const { pat } = await makeTeam({ owner: "owner", pat: { role: "member", twoFactor } });
  const link = await askForReset(pat);
  await change(browser({ as: pat }), pat);
  expect(await reset(link)).toBe("400 INVALID_TOKEN");
  await eventually(() => subjectsTo(pat)).toEqual([told, subject]);
});

async function halfway(person) {
  const client = browser();
  expect((await client.auth("sign-in/email", credentialsOf(person))).body.twoFactorRedirect).toBe(true);
  expect(await client.signedInAs()).toBeUndefined();
  return client;
}

const withAuthenticator = async () => (await makeTeam({ pat: { role: "owner", twoFactor: true } })).pat;

test("a new password ends a sign-in that was waiting for its code", async () => {
  const pat = await withAuthenticator();
  const thief = await halfway(pat);
  await auth("set-password", { password: pat.password, newPassword: "a new password" }, pat);
  expect(verdict(await thief.auth("two-factor/verify-totp", { code: codeNow() }))).toBe(
    "401 INVALID_TWO_FACTOR_COOKIE",
  );
});

test("an authenticator's code works once, even at the same moment and in other digits", async () => {
  const pat = await withAuthenticator();
  const code = codeNow();
  const inArabic = code.replace(/\d/g, (digit) => "٠١٢٣٤٥٦٧٨٩"[digit]);
  const clients = [await halfway(pat), await halfway(pat)];
  const answers = await Promise.all(
    [code, inArabic].map((each, index) => clients[index].auth("two-factor/verify-totp", { code: each })),
  );
  expect(answers.map(verdict).sort()).toEqual(["200", "401 INVALID_CODE"]);
});

test.for(["٠١٢٣٤٥٦٧٨٩", "۰۱۲۳۴۵۶۷۸۹", "０１２３４５６７８９", "०१२३४५६७८९"])(
  "a code in the digits %s is accepted",
  async (digits) => {
    const pat = await withAuthenticator();
    const client = await halfway(pat);
    await client.auth("two-factor/verify-totp", {
      code: codeNow().replace(/\d/g, (digit) => `${digits[digit]} \u200f`),
    });
    expect(await client.signedInAs()).toBe(pat.email);
    expect(await subjectsTo(pat)).toEqual([]);
  },
);

test("a backup code works once", async () => {
  const { member } = await makeTeam();
  const [code] = await turnOnTwoFactor(browser({ as: member }), member);
  const useBackup = async () => verdict(await (await halfway(member)).auth("two-factor/verify-backup-code", { code }));
  expect([await useBackup(), await useBackup()]).toEqual(["200", "401 INVALID_BACKUP_CODE"]);
});

test.for([
  ["two-factor/enable", {}],
  ["set-password", { newPassword: "a new password" }],
  ["change-email", { newEmail: "elsewhere@example.com" }],
  ["passkey/generate-register-options", undefined],
  ["delete-user", {}],
])("%s takes a fresh sign-in in place of the password, and not an old session", async ([route, body]) => {
  const { member } = await makeTeam();
  const old = browser();
  await old.auth("sign-in/email", credentialsOf(member));
  await ageSessions(member);
  expect(verdict(await old.auth(route, body))).toBe("403 REAUTHENTICATION_REQUIRED");

  const fresh = browser();
  await fresh.auth("sign-in/email", credentialsOf(member));
  if (body) expect((await fresh.auth(route, { ...body, password: "wrong" })).status).toBeOneOf([400, 403]);
  expect(verdict(await fresh.auth(route, body))).toBe("200");
});

test("the password lets that session, and no other, add a passkey", async () => {
  const { member, admin } = await makeTeam();
  await Promise.all([member, admin].map(ageSessions));
  const client = browser({ as: member });
  await client.auth("verify-password", { password: "wrong" });
  expect((await client.auth("passkey/generate-register-options")).status).toBe(403);
  await client.auth("verify-password", { password: member.password });
  expect((await client.auth("passkey/generate-register-options")).status).toBe(200);
  const borrowed = { cookie: client.cookie.replace(member.cookie, admin.cookie) };
  expect((await auth("passkey/generate-register-options", undefined, borrowed)).status).toBe(403);
});

test("the 21st passkey is refused with the limit", async () => {
  const { member } = await makeTeam();
  for (let count = 0; count < 20; count++) await givePasskey(member);
  expect((await auth("passkey/generate-register-options", undefined, member)).body).toMatchObject({
    code: "LIMIT_EXCEEDED",
    data: { subjects: ["20"] },
  });
});

test("of a password and a passkey that are removed at once, one stays", async () => {
  const { member, admin } = await makeTeam();
  const id = await givePasskey(member);
  const accountId = (await auth("sign-in-ways", undefined, member)).body.ways[0].id;
  expect(verdict(await auth("passkey/delete-passkey", { id }, admin))).toBe("404 PASSKEY_NOT_FOUND");
  const answers = await Promise.all([
    auth("unlink-account", { accountId }, member),
    auth("passkey/delete-passkey", { id }, member),
  ]);
  expect(answers.map(verdict).sort()).toEqual(["200", "400 FAILED_TO_UNLINK_LAST_ACCOUNT"]);
  expect((await auth("sign-in-ways", undefined, member)).body.ways).toHaveLength(1);
  await eventually(() => subjectsTo(member)).toEqual(["A way of signing in was removed"]);
});

test("removing a way needs proof", async () => {
  const { member } = await makeTeam();
  const id = await givePasskey(member);
  await ageSessions(member);
  expect(verdict(await auth("passkey/delete-passkey", { id }, member))).toBe("403 REAUTHENTICATION_REQUIRED");
  expect(verdict(await auth("passkey/delete-passkey", { id, password: member.password }, member))).toBe("200");
});

test("a page that was opened for one person acts for nobody else", async () => {
  const team = await makeTeam();
  const options = { as: team.admin, headers: { "x-expected-user": team.owner.userId } };
  const answers = [
    await send("/api/auth/update-user", { ...options, body: { name: "Owner's new name" } }),
    await send("/api/auth/sign-out", { ...options, body: {} }),
    await send("/api/auth/delete-user", { ...options, body: {} }),
    await team.changeRole(team.admin, team.member, "admin", options),
  ];
  expect(answers.map(verdict)).toEqual(Array(4).fill("409 ACCOUNT_CHANGED"));
  expect((await send("/api/auth/get-session", options)).body.user.name).toBe("admin");
});

test("an open page that asks about a replaced session does not clear the cookie, which may be the new one by then", async () => {
  const { member } = await makeTeam();
  await auth("sign-out", {}, member);
  const fromPage = await send("/api/auth/get-session", { as: member, headers: { "x-expected-user": member.userId } });
  expect(fromPage.body).toBe(null);
  expect(fromPage.headers.getSetCookie()).toEqual([]);

  const fromElsewhere = await send("/api/auth/get-session", { as: member });
  expect(fromElsewhere.headers.getSetCookie().join()).toContain("session_token=; Max-Age=0");
});

test("proof from one session does nothing for another that is sent beside it", async () => {
  const { pat, thief } = await makeTeam({ pat: { role: "owner", twoFactor: true }, thief: "member" });
  await ageSessions(pat);
  const own = browser();
  await own.auth("sign-in/email", credentialsOf(thief));
  const both = { cookie: `${pat.cookie}; ${own.cookie}` };
  expect(verdict(await auth("two-factor/disable", {}, both))).toBe("403 REAUTHENTICATION_REQUIRED");
  expect(verdict(await auth("passkey/generate-register-options", undefined, both))).toBe(
    "403 REAUTHENTICATION_REQUIRED",
  );
});

test("turning on two-factor ends the sessions that began without it", async () => {
  const { member } = await makeTeam();
  const [thief, own] = [browser(), browser({ as: member })];
  await thief.auth("sign-in/email", credentialsOf(member));
  const { totpURI } = (await own.auth("two-factor/enable", { password: member.password })).body;
  await own.auth("two-factor/verify-totp", { code: URI.parse(totpURI).generate() });
  expect([await own.signedInAs(), await thief.signedInAs()]).toEqual([member.email, undefined]);
});

test("a sign-in that a reset overtakes leaves no session", async () => {
  const { member } = await makeTeam();
  await auth("request-password-reset", { email: member.email });
  const [link] = await linksTo(member, subject);
  const { env } = watching(async (call, proceed) => {
    if (call.sql[0].startsWith('insert into "session"')) expect(await reset(link)).toBe("200");
    return proceed();
  });
  const thief = browser({ env });
  expect(verdict(await thief.auth("sign-in/email", credentialsOf(member)))).toBe("401 INVALID_EMAIL_OR_PASSWORD");
  expect(await thief.signedInAs()).toBeUndefined();
});

test("saving one's profile sends no cookie, which could undo a later sign-in", async () => {
  const { member } = await makeTeam();
  const { status, headers } = await send("/api/auth/update-user", { as: member, body: { language: "de" } });
  expect([status, headers.getSetCookie()]).toEqual([200, []]);
});
