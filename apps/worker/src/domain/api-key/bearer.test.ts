import { env } from "cloudflare:workers";
import { decodeJwt } from "jose";
import { expect, test, vi } from "vitest";
import { authFor } from "../../auth/better-auth.ts";
import { countingCalls } from "../../testing/d1.ts";
import { jwtOf, keyOf, keyUseNoted } from "../../testing/integrations.ts";
import { accept, invite } from "../../testing/invitations.ts";
import { send, verdict } from "../../testing/requests.ts";
import { makeTeam, rows } from "../../testing/team.ts";

const program = { headers: { origin: null } };
const setRole = (team, as, role, options = program) =>
  team.rest(as, "PATCH", `/members/${team.member.userId}/role`, { role }, options);
const list = async (team, as) => verdict(await team.rest(as, "GET", "/members", undefined, program));

test("a JWT and a key have the lesser rights after a demotion, and none after removal", async () => {
  const team = await makeTeam();
  const [jwt, key] = [await jwtOf(team.admin), await keyOf(team, team.admin)];
  expect([await setRole(team, jwt, "admin"), await setRole(team, key, "member")].map(verdict)).toEqual(["200", "200"]);
  expect((await team.entries()).slice(-2).map(({ via, actor_name }) => `${actor_name} ${via}`)).toEqual([
    "admin rest",
    "admin api-key",
  ]);

  await team.changeRole(team.owner, team.admin, "member");
  expect([await setRole(team, jwt, "admin"), await setRole(team, key, "admin")].map(verdict)).toEqual([
    "403 FORBIDDEN",
    "403 FORBIDDEN",
  ]);
  expect([await list(team, jwt), await list(team, key)]).toEqual(["200", "200"]);

  await team.remove(team.admin);
  expect([await list(team, jwt), await list(team, key)]).toEqual(["403 NOT_A_MEMBER", "401 UNAUTHORIZED"]);
  expect((await team.entries()).at(-1).action).toBe("api_key.revoked");
});

test("a JWT names no role, and dies with its session; a key does not", async () => {
  const team = await makeTeam();
  const [jwt, key] = [await jwtOf(team.admin), await keyOf(team, team.admin)];
  expect(Object.keys(decodeJwt(jwt.token)).sort()).toEqual(["aud", "exp", "iat", "iss", "sid", "sub"]);
  await send("/api/auth/sign-out", { as: team.admin, body: {} });
  expect([await list(team, jwt), await list(team, key)]).toEqual(["401 UNAUTHORIZED", "200"]);
});

test("a JWT's signature, expiry, issuer and audience are checked, and a bad token is not rescued by a cookie", async () => {
  const team = await makeTeam();
  const [own, other] = [(await jwtOf(team.member)).token, (await jwtOf(team.owner)).token];
  const signed = async (claims) =>
    (await authFor(env).api.signJWT({ body: { payload: { ...decodeJwt(own), ...claims } } })).token;
  expect(await list(team, { token: await signed({}) })).toBe("200");
  const [header, payload] = other.split(".");
  for (const token of [
    `${header}.${payload}.${own.split(".")[2]}`,
    `${btoa(JSON.stringify({ ...JSON.parse(atob(header)), alg: "none" }))}.${payload}.`,
    await signed({ exp: Math.floor(Date.now() / 1000) - 1 }),
    await signed({ iss: "https://elsewhere.example" }),
    await signed({ aud: "https://elsewhere.example" }),
    "nonsense",
    "rck_nonsense",
    "a b",
  ]) {
    expect(await list(team, { token, cookie: team.owner.cookie })).toBe("401 UNAUTHORIZED");
  }
  expect(verdict(await team.call({ token: own }, "organization.get"))).toBe("401 UNAUTHORIZED");
});

test("a key never works on another organization, makes no keys, and changes no owner", async () => {
  const [team, other] = [
    await makeTeam({ owner: "owner", member: { role: "admin", twoFactor: true } }),
    await makeTeam(),
  ];
  await accept(team.owner, await invite(other, other.owner, team.owner, "admin"));
  const key = await keyOf(team, team.owner);
  const { password } = team.owner;
  expect([await list(other, team.owner), await list(other, key)]).toEqual(["200", "403 NOT_A_MEMBER"]);
  expect(verdict(await team.rest(key, "POST", "/api-keys", { name: "Child" }))).toBe("403 FORBIDDEN");
  expect(
    verdict(await team.rest(key, "PATCH", `/members/${team.member.userId}/role`, { role: "owner", password })),
  ).toBe("403 REAUTHENTICATION_REQUIRED");
  expect(verdict(await team.rest(key, "POST", "/transfer-ownership", { userId: team.member.userId, password }))).toBe(
    "403 REAUTHENTICATION_REQUIRED",
  );
});

test("a key is stored hashed, shows its last use, expires, and can be revoked by its demoted holder", async ({
  onTestFinished,
}) => {
  const team = await makeTeam();
  const [lasting, brief] = [
    await keyOf(team, team.admin),
    await keyOf(team, team.owner, { expiresAt: new Date(Date.now() + 60_000).toISOString() }),
  ];
  expect(
    JSON.stringify([await rows("select * from api_key where organization_id = ?", team.id), await team.entries()]),
  ).not.toContain(lasting.token);
  expect(await list(team, lasting)).toBe("200");
  await keyUseNoted(team);
  await team.changeRole(team.owner, team.admin, "member");
  expect((await team.call(team.admin, "apiKeys.list")).body.items).toMatchObject([
    { id: lasting.id, hint: lasting.token.slice(-4), lastUsedAt: expect.any(String) },
  ]);
  expect(verdict(await team.call(team.admin, "apiKeys.revoke", { keyId: brief.id }))).toBe("403 FORBIDDEN");
  await team.call(team.admin, "apiKeys.revoke", { keyId: lasting.id });
  expect([await list(team, lasting), await list(team, brief)]).toEqual(["401 UNAUTHORIZED", "200"]);
  expect(
    (await team.call(team.owner, "apiKeys.create", { name: "Late", expiresAt: "2020-01-01T00:00:00Z" })).body.message,
  ).toContain("expiresAt");

  onTestFinished(() => vi.useRealTimers());
  vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 61_000 });
  expect(await list(team, brief)).toBe("401 UNAUTHORIZED");
});

test("once warm, a bearer call takes as many D1 calls as a cookie call", async () => {
  const team = await makeTeam();
  const [jwt, key] = [await jwtOf(team.admin), await keyOf(team, team.admin)];
  await Promise.all([list(team, jwt), list(team, key)]);
  await keyUseNoted(team);
  for (const [as, role] of [
    [jwt, "admin"],
    [key, "member"],
    [team.admin, "admin"],
  ]) {
    const counting = countingCalls();
    await setRole(team, as, role, counting);
    expect(counting.calls).toHaveLength(2);
  }
});
