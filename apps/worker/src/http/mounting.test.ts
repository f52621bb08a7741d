import { forwardingHeaders, forwardingProof } from "@repo/contract";
import { expect, test } from "vitest";
import { browser, credentialsOf, fromAnywhere, linksTo, newcomer } from "../testing/accounts.ts";
import { invite } from "../testing/invitations.ts";
import { mailTo } from "../testing/mail.ts";
import { asProduct, configured, productKey } from "../testing/product.ts";
import { rpc, send, verdict } from "../testing/requests.ts";
import { makeTeam, rows } from "../testing/team.ts";

const colors = { light: { accent: "#0f766e" } };
const mounted = configured(
  { name: "Ledgerly & Co", colors, logo: "/logo.png" },
  { BASE_URL: "http://localhost/account" },
);

test("every route is under the base path, and none outside it", async () => {
  const { owner } = await makeTeam();
  for (const path of [
    "/api/health",
    "/api/v1/me",
    "/api/v1/docs",
    "/api/v1/openapi.json",
    "/api/auth/get-session",
    "/api/dev/mail",
    "/dev/mail",
  ]) {
    const inside = await send(`/account${path}`, { as: owner, ...mounted });
    expect(inside.status, path).toBe(200);
    if (path.endsWith("docs")) expect(inside.text).not.toMatch(/Rolecall|="\/(?!account)/);
    for (const outside of [path, `/accounts${path}`])
      expect((await send(outside, { as: owner, ...mounted })).status, outside).toBe(404);
  }
});

test("the session's cookie reaches the whole origin, and outlasts a product that never renews it", async () => {
  const { owner } = await makeTeam();
  const { headers } = await send("/account/api/auth/sign-in/email", {
    body: credentialsOf(owner),
    headers: fromAnywhere(),
    ...mounted,
  });
  expect(headers.getSetCookie().find((cookie) => cookie.includes("session_token"))).toContain(
    "Max-Age=34560000; Path=/;",
  );
});

test("mail and authenticator apps have the product's name, and links lead under the base path", async () => {
  const person = newcomer();
  await send("/account/api/auth/sign-up/email", { body: person, headers: fromAnywhere(), ...mounted });
  expect((await linksTo(person, "Verify your email address"))[0]).toMatch(
    "http://localhost/account/api/auth/verify-email?",
  );
  const [mail] = await mailTo(person);
  expect(mail.text).toContain("your Ledgerly & Co account");
  expect(mail.html).toMatch(/account\/logo\.png.*background:#0f766e/s);
  expect(mail.html + mail.text).not.toContain("Rolecall");

  const { owner } = await makeTeam();
  const { body } = await send("/account/api/auth/two-factor/enable", {
    as: owner,
    body: { password: owner.password },
    headers: fromAnywhere(),
    ...mounted,
  });
  expect(new URL(body.totpURI).searchParams.get("issuer")).toBe("Ledgerly & Co");
});

test("a forwarded address counts only with the product's proof, which is no credential", async () => {
  async function lastOfMany(proof) {
    const proxy = fromAnywhere();
    const ask = () => {
      const headers = { ...proxy, [forwardingHeaders.client]: crypto.randomUUID(), [forwardingHeaders.proof]: proof };
      return send("/api/auth/request-password-reset", { body: { email: newcomer().email }, headers });
    };
    // Enough to pass the limit even if its minute turns halfway.
    return (await Promise.all(Array.from({ length: 45 }, ask))).some(({ status }) => status === 429);
  }
  const proof = await forwardingProof(productKey.token);
  expect([await lastOfMany(proof), await lastOfMany(await forwardingProof("rcp_guess"))]).toEqual([false, true]);
  for (const options of [{ as: { token: proof } }, { as: undefined, headers: { [forwardingHeaders.proof]: proof } }])
    expect(verdict(await asProduct("GET", "/organizations", undefined, options))).toBe("401 UNAUTHORIZED");
});

test("with signUp: invited, only those who are expected can sign up, and a known address is not told apart", async () => {
  const team = await makeTeam();
  const [invited, expired, added, operator, stranger] = Array.from({ length: 5 }, newcomer);
  const { env } = configured({ signUp: "invited", operators: [operator.email] });
  await invite(team, team.owner, invited);
  await rows("update invitation set expires_at = 1 where id = ?", await invite(team, team.owner, expired));
  await asProduct("POST", "/organizations", { name: "Added", ownerEmail: added.email });
  const signUp = async ({ email }) => verdict(await browser({ env }).auth("sign-up/email", { ...newcomer(), email }));
  for (const person of [invited, added, operator]) expect(await signUp(person)).toBe("200");
  for (const person of [expired, stranger, team.owner]) expect(await signUp(person)).toBe("403 SIGN_UP_CLOSED");
  expect(await rows("select 1 from user where email = ?", stranger.email)).toEqual([]);
});

test("with createOrganizations: product, a person cannot create one by any route", async () => {
  const { owner } = await makeTeam();
  const options = configured({ createOrganizations: "product" });
  const body = { name: "Mine", slug: `mine-${owner.userId.slice(0, 8)}` };
  expect(verdict(await rpc("organization.create", body, { as: owner, ...options }))).toBe("403 FORBIDDEN");
  expect(verdict(await send("/api/auth/organization/create", { as: owner, body, ...options }))).toBe("403 FORBIDDEN");
  expect(verdict(await asProduct("POST", "/organizations", { ...body, ownerEmail: owner.email }, options))).toBe("200");
});

test("no organization can have the slug that is the base path", async () => {
  const team = await makeTeam();
  const ask = (as, method, path, body) => send(`/account/api/v1${path}`, { as, method, body, ...mounted });
  const wanted = { name: "Account", slug: "account" };
  const ownerEmail = team.owner.email;
  const answers = [
    await ask(team.owner, "POST", "/organizations", wanted),
    await ask(team.owner, "PATCH", `/organizations/${team.id}`, wanted),
    await ask(productKey, "POST", "/product/organizations", { ...wanted, ownerEmail }),
  ];
  expect(answers.map(verdict)).toEqual(Array(3).fill("409 SLUG_TAKEN"));
  expect((await ask(productKey, "POST", "/product/organizations", { name: "Account", ownerEmail })).body.slug).toBe(
    "account-2",
  );
});
