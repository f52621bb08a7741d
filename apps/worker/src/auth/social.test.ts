import { env } from "cloudflare:workers";
import { UnsecuredJWT } from "jose";
import { describe, expect, test, vi } from "vitest";
import { ageSessions, auth, browser, codeNow, credentialsOf, newcomer, subjectsTo } from "../testing/accounts.ts";
import { eventually } from "../testing/mail.ts";
import { configured } from "../testing/product.ts";
import { verdict } from "../testing/requests.ts";
import { makeTeam, rows } from "../testing/team.ts";

const providers = ["google", "github", "microsoft"];
const settings = providers.flatMap((id) => ["ID", "SECRET"].map((part) => [`${id.toUpperCase()}_CLIENT_${part}`, id]));
const withProviders = { ...env, ...Object.fromEntries(settings) };
const open = (as) => browser({ as, env: withProviders });

/** Stands in for the three providers: nothing is sent. */
function providersSay({ email, verified = true, id = email, name = "Pat Provider" }) {
  const claims = { sub: id, oid: id, email, name, picture: `data:${"x".repeat(3000)}` };
  vi.spyOn(globalThis, "fetch").mockImplementation(async (input) => {
    const url = String(input.url ?? input);
    if (url.endsWith("/user/emails")) return Response.json([{ email, primary: true, verified }]);
    if (url.endsWith("/user")) return Response.json({ id, login: "pat", name });
    const proof = url.includes("microsoft") ? { xms_edov: verified } : { email_verified: verified };
    return Response.json({
      access_token: "secret-token",
      id_token: new UnsecuredJWT({ ...claims, ...proof }).encode(),
    });
  });
}

/** Answers with where the callback leads. */
async function through(client, provider, identity, route = "sign-in/social", more = {}) {
  providersSay(identity);
  const { url } = (await client.auth(route, { provider, callbackURL: "/app/acme/members", ...more })).body;
  const state = new URL(url).searchParams.get("state");
  return (await client.auth(`callback/${provider}?code=1&state=${state}`)).headers.get("location");
}

const waysOf = async (client) => (await client.auth("sign-in-ways")).body.ways.map(({ kind }) => kind);

test("a provider is offered only if it has both its id and its secret", async () => {
  const client = browser({
    env: { ...env, GITHUB_CLIENT_ID: "id", GITHUB_CLIENT_SECRET: "secret", GOOGLE_CLIENT_ID: "id" },
  });
  expect((await client.auth("providers")).body).toEqual({ providers: ["github"] });
  expect(verdict(await client.auth("sign-in/social", { provider: "google" }))).toBe("404 PROVIDER_NOT_FOUND");
});

describe.each(providers)("%s", (provider) => {
  test("makes an account, and keeps neither tokens nor an oversized photo", async () => {
    const [person, client] = [newcomer(), open()];
    expect(await through(client, provider, { ...person, name: "" })).toBe("/app/acme/members");
    expect(await client.signedInAs()).toBe(person.email);
    const stored = await rows("select * from user join account on user_id = user.id where email = ?", person.email);
    expect(stored).toMatchObject([{ image: null, access_token: null, id_token: null, email_verified: 1 }]);
  });

  test("neither makes nor reaches an account with an address that it has not verified", async () => {
    const { member } = await makeTeam();
    for (const { email } of [member, newcomer()]) {
      const client = open();
      expect(await through(client, provider, { email, verified: false })).toContain("/signin?error=");
      expect(await client.signedInAs()).toBeUndefined();
    }
    expect(await waysOf(open(member))).toEqual(["password"]);
  });

  test("still asks for the second factor, and the holder hears of the new way", async () => {
    const { pat } = await makeTeam({ pat: { role: "owner", twoFactor: true } });
    const client = open();
    expect(await through(client, provider, pat)).toBe(
      "http://localhost/signin?step=code&redirect=%2Fapp%2Facme%2Fmembers",
    );
    expect(await client.signedInAs()).toBeUndefined();
    expect(await rows("select 1 from session where user_id = ?", pat.userId)).toHaveLength(1);
    await client.auth("two-factor/verify-totp", { code: codeNow() });
    expect(await waysOf(client)).toEqual(["password", provider]);
    await eventually(() => subjectsTo(pat)).toEqual(["A way of signing in was added"]);
  });
});

test("a stranger's unverified sign-up neither blocks the holder nor survives them", async () => {
  const [stranger, client] = [newcomer(), open()];
  await auth("sign-up/email", stranger);
  await through(client, "google", { email: stranger.email });
  expect(await waysOf(client)).toEqual(["google"]);
  expect((await client.auth("get-session")).body.user).toMatchObject({ name: "Pat Provider", emailVerified: true });
  expect(verdict(await auth("sign-in/email", credentialsOf(stranger)))).toBe("401 INVALID_EMAIL_OR_PASSWORD");
});

test("connecting a provider needs proof, and the same verified address", async () => {
  const { member } = await makeTeam();
  await ageSessions(member);
  const [client, proof] = [open(member), { password: member.password }];
  expect(verdict(await client.auth("link-social", { provider: "github" }))).toBe("403 REAUTHENTICATION_REQUIRED");
  expect(await through(client, "github", newcomer(), "link-social", proof)).toContain("error=email_does_not_match");
  expect(await through(client, "github", { ...member, verified: false }, "link-social", proof)).toContain(
    "error=PROVIDER_EMAIL",
  );
  await through(client, "github", member, "link-social", proof);
  expect(await waysOf(client)).toEqual(["password", "github"]);
});

test("an owner with no password does what owners do after a fresh sign-in, and cannot remove their one way", async () => {
  const team = await makeTeam({ owner: "owner", admin: { role: "admin", twoFactor: true } });
  const client = open();
  await through(client, "google", team.owner);
  const [password, google] = (await client.auth("sign-in-ways")).body.ways;
  expect(verdict(await client.auth("unlink-account", { accountId: password.id }))).toBe("200");
  expect(verdict(await client.auth("unlink-account", { accountId: google.id }))).toBe(
    "400 FAILED_TO_UNLINK_LAST_ACCOUNT",
  );

  const transfer = async () =>
    verdict(await team.call(client, "organization.transferOwnership", { userId: team.admin.userId }));
  await ageSessions(team.owner);
  expect(await transfer()).toBe("403 REAUTHENTICATION_REQUIRED");
  expect(verdict(await client.auth("two-factor/enable", {}))).toBe("403 REAUTHENTICATION_REQUIRED");
  await through(client, "google", team.owner);
  expect(await transfer()).toBe("200");
  expect(verdict(await client.auth("two-factor/enable", {}))).toBe("200");
});

test("a provider that was removed signs in again only once it has been connected again", async () => {
  const { member } = await makeTeam();
  const client = open();
  await through(client, "google", member);
  const { id } = (await client.auth("sign-in-ways")).body.ways.find(({ kind }) => kind === "google");
  expect(verdict(await client.auth("unlink-account", { accountId: id }))).toBe("200");
  expect(await through(open(), "google", member)).toContain("error=PROVIDER_REMOVED");
  await through(client, "google", member, "link-social");
  expect(await through(open(), "google", member)).toBe("/app/acme/members");
});
test("where sign-up is by invitation, a provider makes no account for a stranger, and still signs in a member", async () => {
  const { member } = await makeTeam();
  const closed = () => browser({ env: configured({ signUp: "invited" }, Object.fromEntries(settings)).env });
  expect(await through(closed(), "google", newcomer())).toContain("error=SIGN_UP_CLOSED");
  expect(await through(closed(), "google", member)).toBe("/app/acme/members");
});
