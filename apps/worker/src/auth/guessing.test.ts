import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { clientNetwork } from "../lib/client-network.ts";
import { sweep } from "../outbox/sweep.ts";
import { auth, browser, codeNow, credentialsOf, linksTo, tokenIn } from "../testing/accounts.ts";
import { inMinutes, stopClockAt } from "../testing/clock.ts";
import { countingCalls } from "../testing/d1.ts";
import { eventually } from "../testing/mail.ts";
import { verdict } from "../testing/requests.ts";
import { makeTeam, rows } from "../testing/team.ts";

const guess = (client, { email }) => client.auth("sign-in/email", { email, password: "a wrong guess" });
const tally = (answers) =>
  Object.fromEntries([...Map.groupBy(answers.map(verdict), (each) => each)].map(([key, { length }]) => [key, length]));
const times = (count, act) => Promise.all(Array.from({ length: count }, (_, index) => act(index)));

test("strangers get exactly 30 guesses from anywhere, and cannot keep out the holder's browser, network or reset", async () => {
  const { member } = await makeTeam();
  const address = crypto.randomUUID();
  const laptop = browser({ address });
  await laptop.auth("sign-in/email", credentialsOf(member));
  await laptop.auth("sign-out", {});

  const answers = await times(34, () => guess(browser(), member));
  expect(tally(answers)).toEqual({ "401 INVALID_EMAIL_OR_PASSWORD": 30, "429 TOO_MANY_REQUESTS": 4 });
  expect(Number(answers.find(({ status }) => status === 429).headers.get("retry-after"))).toBeGreaterThan(1500);
  expect(verdict(await auth("sign-in/email", credentialsOf(member)))).toBe("429 TOO_MANY_REQUESTS");

  expect(verdict(await auth("sign-in/email", credentialsOf(member), { cookie: laptop.cookie }))).toBe("200");
  expect(verdict(await browser({ address }).auth("sign-in/email", credentialsOf(member)))).toBe("200");
  const phone = browser();
  await phone.auth("request-password-reset", { email: member.email });
  await phone.auth("reset-password", {
    token: tokenIn((await linksTo(member, "Reset your password"))[0]),
    newPassword: member.password,
  });
  expect(verdict(await phone.auth("sign-in/email", credentialsOf(member)))).toBe("200");

  stopClockAt(inMinutes(31));
  expect(verdict(await auth("sign-in/email", credentialsOf(member)))).toBe("200");
});

test("an IPv6 client is counted by its /64, and cannot keep the holder off a new device", async () => {
  const { member } = await makeTeam();
  const answers = await times(32, (index) => guess(browser({ address: `2001:DB8:7:7:${index}::1` }), member));
  expect(tally(answers)).toEqual({ "401 INVALID_EMAIL_OR_PASSWORD": 20, "429 TOO_MANY_REQUESTS": 12 });
  expect(verdict(await browser({ address: "2001:db8:7:8::1" }).auth("sign-in/email", credentialsOf(member)))).toBe(
    "200",
  );
});

test.for([
  ["2001:db8::1", "2001:db8:0:0"],
  ["2001:0DB8:0000:0000:1:2:3:4", "2001:db8:0:0"],
  ["::ffff:192.0.2.1", "0:0:0:0:0:ffff:c000:201"],
  ["192.0.2.1", "192.0.2.1"],
])("%s counts as %s", ([address, network]) => {
  expect(clientNetwork(new Headers({ "cf-connecting-ip": address }))).toBe(network);
});

test("a stolen session gets 20 guesses over all the routes that take a password", async () => {
  const team = await makeTeam();
  const routes = [
    () => auth("verify-password", { password: "wrong" }, team.owner),
    () => auth("change-password", { currentPassword: "wrong", newPassword: "a new password" }, team.owner),
    () => auth("two-factor/enable", { password: "wrong" }, team.owner),
    () => team.call(team.owner, "organization.transferOwnership", { userId: team.admin.userId, password: "wrong" }),
  ];
  const answers = await times(24, (index) => routes[index % 4]());
  expect(answers.filter(({ status }) => status === 429)).toHaveLength(4);
});

test("whoever has the password gets 10 codes, and cannot keep out the holder's browser", async () => {
  const { pat } = await makeTeam({ pat: { role: "owner", twoFactor: true } });
  const tryCode = async (client, code) => {
    await client.auth("sign-in/email", credentialsOf(pat));
    return client.auth("two-factor/verify-totp", { code });
  };
  const laptop = browser();
  await tryCode(laptop, codeNow());
  await laptop.auth("sign-out", {});

  const answers = await times(12, (index) => tryCode(browser(), `x${index}`));
  expect(tally(answers)).toEqual({ "401 INVALID_CODE": 10, "429 ACCOUNT_TEMPORARILY_LOCKED": 2 });
  stopClockAt(inMinutes(3));
  expect(verdict(await tryCode(laptop, codeNow()))).toBe("200");
});

test("an address is sent five reset links in an hour, and each goes on working", async () => {
  const { member } = await makeTeam();
  const counted = countingCalls();
  const answers = await times(9, () => browser(counted).auth("request-password-reset", { email: member.email }));
  expect(tally(answers)).toEqual({ 200: 9 });
  await eventually(() => counted.calls.filter(({ sql }) => sql[0].includes("attempt_count"))).toHaveLength(9);
  const links = await linksTo(member, "Reset your password", 5);
  expect(links).toHaveLength(5);
  expect(verdict(await auth("reset-password", { token: tokenIn(links[0]), newPassword: "a new password" }))).toBe(
    "200",
  );
});

test("the sweep drops counts and links that are over", async () => {
  const { member } = await makeTeam();
  await auth("request-password-reset", { email: member.email });
  await guess(browser(), member);
  await rows("update verification set expires_at = 1 where value = ?", member.userId);
  await rows("update attempt_count set resets_at = 1");
  await sweep(env);
  expect(
    await rows(
      "select 1 from verification where expires_at = 1 union all select 1 from attempt_count where resets_at = 1",
    ),
  ).toEqual([]);
});

test("collecting known browsers does not multiply the guesses at a code", async () => {
  const { pat } = await makeTeam({ pat: { role: "owner", twoFactor: true } });
  const clients = [browser(), browser(), browser()];
  for (const [index, client] of clients.entries()) {
    await client.auth("request-password-reset", { email: pat.email });
    const token = tokenIn((await linksTo(pat, "Reset your password", index + 1)).at(-1));
    await client.auth("reset-password", { token, newPassword: pat.password });
  }
  const answers = [];
  for (const client of clients) {
    for (let round = 0; round < 2; round++) {
      await client.auth("sign-in/email", credentialsOf(pat));
      for (let guess = 0; guess < 4; guess++)
        answers.push(await client.auth("two-factor/verify-backup-code", { code: "wrong" }));
    }
  }
  expect(tally(answers)["429 ACCOUNT_TEMPORARILY_LOCKED"]).toBe(4);
});
