import { env } from "cloudflare:workers";
import { expect, test, vi } from "vitest";
import { ageSessions } from "../../testing/accounts.ts";
import { colliding } from "../../testing/d1.ts";
import { keyOf } from "../../testing/integrations.ts";
import { setTerms } from "../../testing/product.ts";
import { send, verdict } from "../../testing/requests.ts";
import { demoProvider, proveDomain, publishDomain, teamWithSso } from "../../testing/sso.ts";
import { makeTeam, snapshot } from "../../testing/team.ts";
import { lookUpTxt } from "./dns.ts";

const verify = (team, { id }, options) => team.rest(team.owner, "POST", `/domains/${id}/verify`, undefined, options);

test("a domain has one spelling, needs its own record, and belongs to one organization even in a race", async () => {
  const [team, other] = [await makeTeam(), await makeTeam()];
  const name = `${team.slug}.xn--mller-kva.example`;
  const { body: added } = await team.rest(team.owner, "POST", "/domains", {
    domain: ` @${team.slug}.MÜLLER.example. `,
  });
  const theirs = await publishDomain(other, name);
  expect([added.domain, verdict(await verify(team, added))]).toEqual([name, "409 DOMAIN_NOT_PROVEN"]);
  expect(verdict(await team.rest(team.owner, "PATCH", `/domains/${added.id}`, { autoJoin: true }))).toBe(
    "409 DOMAIN_NOT_PROVEN",
  );
  expect(verdict(await verify(team, theirs))).toBe("404 DOMAIN_NOT_FOUND");

  expect((await publishDomain(team, name)).id).toBe(added.id);
  const racing = colliding(2);
  const answers = await Promise.all([verify(team, added, racing), verify(other, theirs, racing)]);
  expect(answers.map(verdict).sort()).toEqual(["200", "409 DOMAIN_TAKEN"]);

  const [winner, loser, wanted] = answers[0].status === 200 ? [team, other, theirs] : [other, team, added];
  await winner.rest(winner.owner, "DELETE", "");
  expect(verdict(await verify(loser, wanted))).toBe("200");
});

test.for(["localhost", "*.example.com", "a@example.com", "https://example.com", "10.0.0.1"])(
  "%s is no domain",
  async (domain) => {
    const team = await makeTeam();
    expect((await team.rest(team.owner, "POST", "/domains", { domain })).body.data.problems[0].field).toBe("domain");
  },
);

test("only an owner configures domains and single sign-on, with proof, and never by API key", async () => {
  const team = await teamWithSso();
  const [{ id }] = (await team.call(team.owner, "domains.list")).body.items;
  const key = await keyOf(team, team.owner);
  await ageSessions(team.owner);
  const before = (await snapshot(team)).slice(0, 1);
  for (const [method, path, body] of [
    ["POST", "/domains", { domain: "example.org" }],
    ["POST", `/domains/${id}/verify`, {}],
    ["PATCH", `/domains/${id}`, { autoJoin: true }],
    ["DELETE", `/domains/${id}`, {}],
    ["PUT", "/sso", demoProvider],
    ["DELETE", "/sso", {}],
    ["PATCH", "", { requireSso: true }],
  ]) {
    const answers = [
      await team.rest(team.admin, method, path, body),
      await team.rest(team.owner, method, path, body),
      await team.rest(key, method, path, { ...body, password: team.owner.password }),
    ];
    expect(answers.map(verdict), `${method} ${path}`).toEqual([
      "403 FORBIDDEN",
      "403 REAUTHENTICATION_REQUIRED",
      "403 REAUTHENTICATION_REQUIRED",
    ]);
  }
  expect((await snapshot(team)).slice(0, 1)).toEqual(before);
  expect(verdict(await team.rest(team.owner, "DELETE", "/sso", { password: team.owner.password }))).toBe("200");
});

test("people at a domain may join once that is on, within seats, and not after being removed", async () => {
  const team = await makeTeam({ owner: "owner", pat: null, sam: null });
  const { owner: outsider } = await makeTeam();
  const { id } = await proveDomain(team);
  const join = async (as) => verdict(await team.rest(as, "POST", "/join"));
  const offered = async (as) => (await send("/api/v1/joinable-organizations", { as })).body.items.length;
  expect([await offered(team.pat), await join(team.pat)]).toEqual([0, "403 OUTSIDE_DOMAINS"]);

  await team.rest(team.owner, "PATCH", `/domains/${id}`, { autoJoin: true });
  await setTerms(team, { seats: 2 });
  expect([await offered(team.pat), await offered(outsider), await join(outsider)]).toEqual([
    1,
    0,
    "403 OUTSIDE_DOMAINS",
  ]);
  expect(await Promise.all([join(team.pat), join(team.pat)])).toEqual(["200", "200"]);
  expect([(await team.stored(team.pat)).role, await offered(team.pat), await join(team.sam)]).toEqual([
    "member",
    0,
    "409 SEAT_LIMIT",
  ]);
  await team.remove(team.pat);
  expect([await offered(team.pat), await join(team.pat)]).toEqual([0, "403 REMOVED_BEFORE"]);
});

test("a deployment reads TXT records in pieces, past a CNAME", async () => {
  const Answer = [
    { type: 5, data: "other.example." },
    { type: 16, data: '"proof=a" "b"' },
  ];
  vi.spyOn(globalThis, "fetch").mockResolvedValue(Response.json({ Answer }));
  expect(await lookUpTxt(env, "_domain-proof.example.com")).toEqual(["proof=ab"]);
});
