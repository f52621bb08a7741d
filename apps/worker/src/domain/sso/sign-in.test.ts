import { env, exports } from "cloudflare:workers";
import { hashPassword } from "better-auth/crypto";
import { expect, test, vi } from "vitest";
import { demoEndpoints } from "../../local/demo-provider.ts";
import { sweep } from "../../outbox/sweep.ts";
import { auth, browser, codeNow, credentialsOf } from "../../testing/accounts.ts";
import { countingCalls } from "../../testing/d1.ts";
import { jwtOf, keyOf } from "../../testing/integrations.ts";
import { invite } from "../../testing/invitations.ts";
import { asProduct, configured, place, setTerms } from "../../testing/product.ts";
import { rpc, send, verdict } from "../../testing/requests.ts";
import { answerFor, demoProvider, outcomeOf, publishDomain, signInBySso, teamWithSso } from "../../testing/sso.ts";
import { makeTeam, rows, snapshot } from "../../testing/team.ts";

const usersAt = (email) => rows("select 1 from user where email = ?", email);
const enter = async (team, as) => verdict(await team.rest(as, "GET", "/me"));

test("a first sign-in makes a verified Member and returns to where they were going; a second writes nothing", async () => {
  const team = await teamWithSso();
  const client = browser();
  const { body } = await client.auth("sign-in/sso", { email: team.at("Pat"), callbackURL: "/app/x?y=1" });
  expect(new URL(body.url).searchParams.get("code_challenge_method")).toBe("S256");
  const back = await client.open(await answerFor(client, body, { email: team.at("PAT"), name: "Pat Ito" }));
  expect(back.headers.get("location")).toBe("http://localhost/app/x?y=1");
  expect((await client.open("/api/auth/get-session")).body.user).toMatchObject({
    email: team.at("pat"),
    name: "Pat Ito",
    emailVerified: true,
  });
  await signInBySso(team.at("pat"));
  expect((await team.entries()).filter(({ via }) => via === "sso")).toMatchObject([
    { action: "team.member.added", after: { role: "member" } },
  ]);
  expect(JSON.stringify([await snapshot(team), (await team.call(team.owner, "sso.get")).body])).not.toContain(
    demoProvider.clientSecret,
  );
});

test("a provider signs in only addresses in its own verified domains, and makes no account for any other", async () => {
  const [team, other] = [await teamWithSso(), await teamWithSso()];
  await publishDomain(team, `unproven-${team.slug}.example.com`);
  for (const email of [
    other.owner.email,
    other.at("new"),
    `pat@sub.${team.slug}.example.com`,
    `pat@unproven-${team.slug}.example.com`,
  ]) {
    const client = await signInBySso(team.at("pat"), { email });
    expect([client.outcome, await client.signedInAs()]).toEqual(["OUTSIDE_DOMAINS", undefined]);
  }
  expect(await usersAt(other.at("new"))).toEqual([]);
  expect(verdict(await auth("sign-in/sso", { email: `pat@sub.${team.slug}.example.com` }))).toBe("404 SSO_NOT_FOUND");
  expect(verdict(await auth("sign-in/sso", { email: team.at("pat"), callbackURL: "//evil.example" }))).toBe(
    "400 BAD_REQUEST",
  );
});

test.for([
  [{ nonce: "another" }, "INVALID_RESPONSE"],
  [{ aud: "another client" }, "INVALID_RESPONSE"],
  [{ iss: "https://another.example" }, "INVALID_RESPONSE"],
  [{ email_verified: "false" }, "ADDRESS_NOT_VERIFIED"],
  [{ email: "not an address" }, "NO_ADDRESS"],
])("an ID token with %j is %s", async ([claims, outcome]) => {
  const team = await teamWithSso();
  expect((await signInBySso(team.at("pat"), claims)).outcome).toBe(outcome);
});

test("an answer counts once, in the browser and for the organization that asked", async () => {
  const [team, other] = [await teamWithSso(), await teamWithSso()];
  const client = browser();
  const answer = async () =>
    answerFor(client, (await client.auth("sign-in/sso", { email: team.at("pat") })).body, { email: team.at("pat") });
  expect(outcomeOf(await browser().open(await answer()))).toBe("OTHER_BROWSER");
  expect(outcomeOf(await client.open((await answer()).replace(team.id, other.id)))).toBe("NOT_ASKED_FOR");
  const [first, second] = [await answer(), await answer()];
  const outcomes = (await Promise.all([first, first, second].map((url) => client.open(url)))).map(outcomeOf);
  expect(outcomes.sort()).toEqual(["NOT_ASKED_FOR", "signed in", "signed in"]);
});

test("it revives nobody who was suspended, banned or removed, and stays within seats, but honours an invitation", async () => {
  const team = await teamWithSso({ owner: "owner", suspended: "member", banned: "member", removed: "member" });
  await team.call(team.owner, "members.update", { userId: team.suspended.userId, suspended: true });
  await asProduct("PATCH", `/users/${team.banned.userId}`, { banned: true });
  await team.remove(team.removed);
  await auth("delete-user", { password: team.removed.password }, team.removed);
  await setTerms(team, { seats: 2 });
  const outcomes = [];
  for (const { email } of [team.suspended, team.banned, team.removed, { email: team.at("new") }])
    outcomes.push((await signInBySso(email)).outcome);
  expect([outcomes, await usersAt(team.at("new"))]).toEqual([
    ["SUSPENDED", "BANNED_USER", "REMOVED_BEFORE", "SEAT_LIMIT"],
    [],
  ]);

  await setTerms(team, { seats: 3 });
  await invite(team, team.owner, team.removed, "admin");
  expect((await team.rest(await signInBySso(team.removed.email), "GET", "/me")).body.role).toBe("admin");
});

test.for(["signed up", "imported"])(
  "an unverified account that was %s neither blocks the person nor keeps its password",
  async (how) => {
    const team = await teamWithSso();
    const stranger = { name: "Stranger", email: team.at("pat"), password: "a stranger's password" };
    if (how === "signed up") await auth("sign-up/email", stranger);
    else
      await asProduct("POST", "/users", {
        name: stranger.name,
        email: stranger.email,
        passwordHash: await hashPassword(stranger.password),
      });
    expect(await enter(team, await signInBySso(stranger.email))).toBe("200");
    expect(verdict(await auth("sign-in/email", credentialsOf(stranger)))).toBe("401 INVALID_EMAIL_OR_PASSWORD");
  },
);

test("an owner's test shows what arrived and signs nobody in, and requiring it waits for an owner", async () => {
  const team = await teamWithSso();
  const client = browser({ as: team.owner });
  async function tryAs(email) {
    await client.open(await answerFor(client, (await client.auth(`sso/test/${team.id}`, {})).body, { email }));
    const { lastTest } = (await team.call(team.owner, "sso.get")).body.connection;
    return [lastTest.email, lastTest.problem, verdict(await team.rest(team.owner, "PATCH", "", { requireSso: true }))];
  }
  expect(await tryAs("pat@example.org")).toEqual(["pat@example.org", "OUTSIDE_DOMAINS", "409 SSO_NOT_TESTED"]);
  expect(await tryAs(team.at("new"))).toEqual([team.at("new"), null, "409 SSO_NOT_TESTED"]);
  await setTerms(team, { seats: 1 });
  expect(await tryAs(team.at("new"))).toEqual([team.at("new"), "SEAT_LIMIT", "409 SSO_NOT_TESTED"]);
  expect([await client.signedInAs(), await usersAt(team.at("new"))]).toEqual([team.owner.email, []]);
  expect(verdict(await auth(`sso/test/${team.id}`, {}, team.admin))).toBe("403 FORBIDDEN");
  expect(await tryAs(team.owner.email)).toEqual([team.owner.email, null, "200"]);
});

async function requiringSso() {
  const team = await teamWithSso({
    owner: "owner",
    rescuer: { role: "owner", twoFactor: true },
    admin: { role: "admin", twoFactor: true },
    guest: { role: "member", email: `${crypto.randomUUID()}@example.org` },
  });
  const key = await keyOf(team, team.admin);
  const owner = await signInBySso(team.owner.email);
  await team.rest(owner, "PATCH", "", { requireSso: true });
  return { team, key, owner };
}

test("once required, other sessions are refused on every way in, at no extra D1 call", async () => {
  const { team, key, owner } = await requiringSso();
  const { calls, ...options } = countingCalls();
  const refused = [
    await team.rest(team.admin, "GET", "/me", undefined, options),
    await team.rest(await jwtOf(team.admin), "GET", "/members"),
    await team.changeRole(team.owner, team.guest, "admin"),
    await send(`/api/auth/organization/list-members?organizationId=${team.id}`, { as: team.admin }),
    await team.rest(team.admin, "GET", "/live", undefined, { headers: { upgrade: "websocket" } }),
  ];
  expect([refused.map(verdict), calls.length]).toEqual([Array(5).fill("403 SSO_REQUIRED"), 1]);
  expect(await Promise.all([owner, team.rescuer, team.guest, key].map((as) => enter(team, as)))).toEqual(
    Array(4).fill("200"),
  );
});

test("an open page that did not come through it is closed", async () => {
  const team = await teamWithSso();
  const headers = { upgrade: "websocket", origin: "http://localhost", cookie: team.member.cookie };
  const { webSocket } = await exports.default.fetch(`http://localhost/api/v1/organizations/${team.id}/live`, {
    headers,
  });
  const closed = new Promise((resolve) => webSocket.addEventListener("close", resolve));
  webSocket.accept();
  await team.rest(await signInBySso(team.owner.email), "PATCH", "", { requireSso: true });
  expect((await closed).code).toBe(4403);
});

test("a new secret keeps its sessions good; another provider, or none, ends the requirement", async () => {
  const { team, owner } = await requiringSso();
  await team.rest(owner, "PUT", "/sso", { ...demoProvider, clientSecret: "a newer one" });
  expect([await enter(team, owner), await enter(team, team.admin)]).toEqual(["200", "403 SSO_REQUIRED"]);
  const { body } = await team.rest(owner, "PUT", "/sso", { ...demoProvider, issuer: "http://127.0.0.1/dev/idp" });
  expect([body.connection.hasSignedInOwner, await enter(team, team.admin)]).toEqual([false, "200"]);
});

test("with a second factor of their own, the session reaches that organization alone until they give their code", async () => {
  const team = await teamWithSso({ owner: "owner", pat: { role: "owner", twoFactor: true } });
  const other = await makeTeam();
  await place(other, team.pat, "admin");
  const options = configured({ operators: [team.pat.email] });
  const pat = await signInBySso(team.pat.email);
  const elsewhere = async () => [
    await other.rest(pat, "GET", "/members"),
    await other.rest(await jwtOf(pat), "GET", "/members"),
    await pat.open("/api/auth/list-sessions"),
    await pat.auth("update-user", { name: "Other" }),
    await pat.auth("two-factor/get-totp-uri", {}),
    await pat.auth("change-email", { newEmail: `${crypto.randomUUID()}@example.org` }),
    await rpc("organization.create", { name: "New", slug: `s-${team.slug}` }, { as: pat }),
  ];
  expect((await elsewhere()).map(verdict)).toEqual(Array(7).fill("403 SECOND_FACTOR_REQUIRED"));
  expect([await enter(team, pat), (await pat.open("/api/v1/me")).body.organizations.length]).toEqual(["200", 1]);
  expect(verdict(await team.rest(pat, "DELETE", "/sso"))).toBe("403 REAUTHENTICATION_REQUIRED");

  await pat.auth("two-factor/verify-totp", { code: "000000" });
  expect(await enter(other, pat)).toBe("403 SECOND_FACTOR_REQUIRED");
  await pat.auth("two-factor/verify-totp", { code: codeNow() });
  expect((await elsewhere()).map(verdict)).toEqual(Array(7).fill("200"));
  expect(verdict(await asProduct("GET", "/health", undefined, { as: pat, ...options }))).toBe("403 FORBIDDEN");
  // A browser that has shown it is not asked again.
  expect(await enter(other, await signInBySso(team.pat.email, {}, browser({ as: team.pat })))).toBe("200");
});

test("a provider's word is not two factors", async () => {
  const team = await teamWithSso({ owner: { role: "owner", twoFactor: true } });
  await team.rest(team.owner, "PATCH", "", { requireTwoFactor: true });
  expect(await enter(team, await signInBySso(team.owner.email))).toBe("403 TWO_FACTOR_SETUP_REQUIRED");
});

test.for([
  ["http://idp.example.com", undefined, "NOT_PUBLIC"],
  ["https://idp.internal", undefined, "NOT_PUBLIC"],
  ["https://idp.example.com", new Response(null, { status: 302, headers: { location: "/elsewhere" } }), "UNREACHABLE"],
  ["https://idp.example.com", { issuer: "https://idp.example.com", padding: "x".repeat(200_000) }, "UNREACHABLE"],
  ["https://idp.example.com", { issuer: "https://other.example.com" }, "OTHER_ISSUER"],
  [
    "https://idp.example.com",
    { issuer: "https://idp.example.com", ...demoEndpoints("http://idp.example.com") },
    "NOT_PUBLIC",
  ],
])("the issuer %s is refused with its cause, case %#", async ([issuer, answer, cause]) => {
  const team = await makeTeam();
  // Stands in for the network: nothing is sent.
  const fetched = vi
    .spyOn(globalThis, "fetch")
    .mockImplementation(async () => (answer instanceof Response ? new Response(null, answer) : Response.json(answer)));
  expect((await team.call(team.owner, "sso.save", { ...demoProvider, issuer })).body.data.cause).toBe(cause);
  expect(fetched).toHaveBeenCalledTimes(answer ? 1 : 0);
});

test("admins are told once before a certificate expires", async () => {
  const team = await teamWithSso();
  await rows("update sso_connection set warn_at = 1 where organization_id = ?", team.id);
  await Promise.all([sweep(env), sweep(env)]);
  expect((await team.entries()).filter(({ action }) => action === "sso.certificate_expiring")).toHaveLength(1);
});
