import { contract } from "@repo/contract";
import { describe, expect, test } from "vitest";
import { failingCommit } from "../testing/d1.ts";
import { keyOf, keyUseNoted } from "../testing/integrations.ts";
import { productKey, setTerms } from "../testing/product.ts";
import { rpc, send, verdict } from "../testing/requests.ts";
import { makeTeam, snapshot } from "../testing/team.ts";

/** These act for a person rather than in an organization, and are tested with their features. */
const personal = [
  "me.get",
  "organization.list",
  "organization.listDeleted",
  "domains.listJoinable",
  "domains.join",
  "organization.create",
  "invitations.listReceived",
  "invitations.get",
  "invitations.accept",
  "invitations.decline",
];

const people = { owner: "owner", admin: { role: "admin", twoFactor: true }, member: "member", plain: "member" };
/**
 * Each noun's `cases.ts` has, for each procedure that acts in an organization: a valid `input` beside `organizationId`,
 * the `entry` that it leaves if it is a command, and whether it is `open` to plain members. `as` is the caller if an
 * owner will not do.
 */
const cases = Object.assign({}, ...Object.values(import.meta.glob("../**/cases.ts", { eager: true, import: "cases" })));

const procedures = Object.entries(contract)
  .flatMap(([group, members]) =>
    Object.entries(members).map(([name, procedure]) => [`${group}.${name}`, procedure["~orpc"].route]),
  )
  .filter(([name]) => !personal.includes(name) && !name.startsWith("product."));

/** These are about the caller's own membership, which the product lacks. */
const aboutOwnMembership =
  /^(me\.|notices\.markRead|apiKeys\.create|requests\.(create|withdraw)|organization\.(leave|transferOwnership))/;

test.for(personal.filter((name) => !["invitations.get", "me.get", "domains.join"].includes(name)))(
  "%s refuses visitors, and an API key",
  async (name) => {
    const team = await makeTeam();
    const { method, path } = name.split(".").reduce((group, key) => group[key], contract)["~orpc"].route;
    expect(verdict(await send(`/api/v1${path}`, { method }))).toBe("401 UNAUTHORIZED");
    expect(verdict(await send(`/api/v1${path}`, { method, as: await keyOf(team, team.owner) }))).toBe("403 FORBIDDEN");
  },
);

test("every procedure has its case", () => {
  expect(procedures.map(([name]) => name).sort()).toEqual(Object.keys(cases).sort());
});

describe.each(procedures)("%s", (name, route) => {
  const {
    input: ownInput,
    as = "owner",
    open,
    entry,
    attempted = entry,
    restOnly,
    reads = route.method === "GET",
    outsider = "403 NOT_A_MEMBER",
    forbidden = "403 FORBIDDEN",
  } = cases[name] ?? {};
  const makeInput = async (team) => ({
    ...(route.path.includes("{organizationId}") && { organizationId: team.id }),
    ...(await ownInput?.(team)),
  });

  function overRest(team, input, options) {
    const path = `/api/v1${route.path.replace(/{(\w+)}/g, (_, key) => input[key])}`;
    const rest = Object.fromEntries(Object.entries(input).filter(([key]) => !route.path.includes(`{${key}}`)));
    if (route.method === "GET") return send(`${path}?${new URLSearchParams(rest)}`, { as: team[as], ...options });
    return send(path, { as: team[as], method: route.method, body: input.file ?? rest, ...options });
  }

  test(`refuses visitors and other organizations' owners, and ${open ? "admits" : "refuses"} a plain member`, async () => {
    const [team, other] = [await makeTeam(people), await makeTeam()];
    const input = await makeInput(team);
    const before = await snapshot(team);
    expect(verdict(await rpc(name, input))).toBe("401 UNAUTHORIZED");
    expect(verdict(await rpc(name, input, { as: other.owner }))).toBe(outsider);
    expect(await snapshot(team)).toEqual(before);
    const asPlain = restOnly ? overRest(team, input, { as: team.plain }) : rpc(name, input, { as: team.plain });
    expect(verdict(await asPlain)).toBe(open ? "200" : forbidden);
    if (attempted && !open)
      expect((await team.entries()).at(-1)).toMatchObject({ outcome: "denied", after: { attempted } });
  });

  test("refuses members of a suspended organization, and takes the product key unless it is about the caller", async () => {
    const team = await makeTeam(people);
    const input = await makeInput(team);
    await setTerms(team, { suspended: true });
    expect((await overRest(team, input)).status).toBe(403);

    const { length: earlier } = await team.entries();
    const answer = await overRest(team, input, { as: productKey });
    if (aboutOwnMembership.test(name)) return expect(verdict(answer)).toBe("403 FORBIDDEN");
    expect(verdict(answer)).toBe(String(route.successStatus ?? 200));
    expect((await team.entries())[earlier]).toEqual(
      entry && expect.objectContaining({ action: entry, actor_id: null, via: "product" }),
    );
  });

  test("refuses a suspended admin", async () => {
    const team = await makeTeam(people);
    const input = await makeInput(team);
    await team.call(team.owner, "members.update", { userId: team.admin.userId, suspended: true });
    expect(verdict(await rpc(name, input, { as: team.admin }))).toMatch(/^403 (SUSPENDED|OPERATION_FORBIDDEN)$/);
  });

  test(
    entry ? "saves nothing if its last statement fails; again over REST, it works and is audited" : "works over REST",
    async () => {
      const team = await makeTeam(people);
      const input = await makeInput(team);
      const readOnly = await overRest(team, input, {
        as: await keyOf(team, team[as === "member" ? "owner" : as], { readOnly: true }),
      });
      expect(readOnly.status).toBe(reads ? 200 : 403);
      await keyUseNoted(team);
      const [before, { length: earlier }] = [await snapshot(team), await team.entries()];
      if (entry) {
        expect(verdict(await overRest(team, input, failingCommit()))).toBe("500 INTERNAL_SERVER_ERROR");
        expect(await snapshot(team)).toEqual(before);
      }
      expect(verdict(await overRest(team, input))).toBe(String(route.successStatus ?? 200));
      expect((await team.entries())[earlier]).toEqual(
        entry && expect.objectContaining({ action: entry, outcome: "success", actor_id: team[as].userId, via: "rest" }),
      );
    },
  );
});
