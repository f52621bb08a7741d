import { expect, test } from "vitest";
import { auth } from "../../testing/accounts.ts";
import { countingCalls } from "../../testing/d1.ts";
import { verdict } from "../../testing/requests.ts";
import { addResource, addRole, addTreasury, ask, grant } from "../../testing/resources.ts";
import { makeTeam } from "../../testing/team.ts";

test("a check straight after a role change, a role edit, a module grant or a removal has the new answer", async () => {
  const team = await makeTeam(undefined, { switchedOn: ["billing"] });
  const { owner, member } = team;
  await addTreasury(team, { billing: true });
  await addRole(team, "Signer");
  for (const [change, expected] of [
    [() => team.changeRole(owner, member, "admin"), "+administrator"],
    [() => team.changeRole(owner, member, "billing"), "+billing"],
    [() => team.changeRole(owner, member, "signer"), "not_granted"],
    [() => team.rest(owner, "PATCH", "/roles/signer", { permissions: ["treasury:approve"] }), "+role"],
    [() => team.rest(owner, "PATCH", "/roles/signer", { permissions: [] }), "not_granted"],
    [() => grant(team, member, "approver"), "+module_role"],
    [() => team.remove(member), "not_a_member"],
  ]) {
    await change();
    expect(await ask(team, member, "treasury:approve")).toBe(expected);
    const { body } = await auth(
      "organization/has-permission",
      { organizationId: team.id, permissions: { treasury: ["approve"] } },
      member,
    );
    expect(Boolean(body.success)).toBe(expected.startsWith("+"));
  }
});

test("100 questions about several people are answered in order in one D1 call, with no Origin; 101 are refused", async () => {
  const team = await makeTeam({ owner: "owner", ann: "member", bob: "member", outsider: null });
  await addTreasury(team);
  const [vault, other] = [await addResource(team, {}, team.ann), await addResource(team)];
  await grant(team, team.bob, "clerk", [vault]);
  const five = [
    [team.ann, "resource:use", vault, "assigned"],
    [team.bob, "resource:use", vault, "not_assigned"],
    [team.bob, "treasury:view", vault, "module_role"],
    [team.bob, "treasury:view", other, "out_of_scope"],
    [team.outsider, "member:read", undefined, "not_a_member"],
  ];
  const hundred = Array(20).fill(five).flat();
  const checks = hundred.map(([{ userId }, permission, resourceId]) => ({ userId, permission, resourceId }));
  const counting = countingCalls();

  const { body } = await team.rest(
    team.owner,
    "POST",
    "/check",
    { checks },
    { ...counting, headers: { origin: null } },
  );

  expect(body.results.map(({ reason }) => reason)).toEqual(hundred.map((question) => question[3]));
  expect(counting.calls).toHaveLength(1);
  expect((await team.rest(team.owner, "POST", "/check", { checks: [...checks, checks[0]] })).body.message).toMatch(
    /^checks: .*100/,
  );
});

test("a member may ask about themselves alone", async () => {
  const team = await makeTeam();
  const about = (...people) =>
    team.rest(team.member, "POST", "/check", {
      checks: people.map(({ userId }) => ({ userId, permission: "member:read" })),
    });
  expect([verdict(await about(team.member)), verdict(await about(team.member, team.admin))]).toEqual([
    "200",
    "403 FORBIDDEN",
  ]);
});

test("an unknown permission, action or resource is named, even about an owner", async () => {
  const [team, other] = [await makeTeam(), await makeTeam()];
  await addTreasury(team);
  const foreign = await addResource(other);
  for (const [question, status, named] of [
    [{ permission: "member:fly" }, 400, "member:fly"],
    [{ permission: "treasury:steal" }, 400, "treasury:steal"],
    [{ permission: "constructor" }, 400, "constructor"],
    [{ permission: "resource:use", resourceId: foreign }, 404, foreign],
    [{}, 400, "permission"],
  ]) {
    const response = await team.rest(team.owner, "POST", "/check", { userId: team.owner.userId, ...question });
    expect([response.status, response.body.message]).toEqual([status, expect.stringContaining(named)]);
  }
});
