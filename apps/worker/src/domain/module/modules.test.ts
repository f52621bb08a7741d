import { expect, test } from "vitest";
import { beforeCommit } from "../../testing/d1.ts";
import { verdict } from "../../testing/requests.ts";
import { addResource, addRole, addTreasury, ask, grant, treasury } from "../../testing/resources.ts";
import { makeTeam, rows } from "../../testing/team.ts";

async function makeTeamWithTreasury() {
  const team = await makeTeam();
  await addTreasury(team);
  return team;
}

test("deleting a resource narrows a scoped grant, and revokes rather than widens it at the last", async () => {
  const team = await makeTeamWithTreasury();
  const [first, second, other] = [await addResource(team), await addResource(team), await addResource(team)];
  const remove = (id, options) => team.rest(team.owner, "DELETE", `/resources/${id}`, undefined, options);
  await remove(
    first,
    beforeCommit(() => grant(team, team.member, "clerk", [first, second])),
  );
  expect((await team.rest(team.admin, "GET", `/members/${team.member.userId}`)).body).toMatchObject({
    moduleRoles: [{ module: "treasury", role: "clerk", roleName: "Clerk", resources: [{ id: second }] }],
    access: expect.arrayContaining([{ permission: "treasury:view", source: "module_role", resourceIds: [second] }]),
    permissions: expect.not.arrayContaining(["treasury:view"]),
  });
  await remove(second);
  expect([await ask(team, team.member, "treasury:view", other), await ask(team, team.member, "treasury:view")]).toEqual(
    ["not_granted", "not_granted"],
  );
  expect((await team.entries()).at(-1)).toMatchObject({
    action: "module.role.revoked",
    before: { resourceIds: [second] },
  });
});

test("a member holds one role per module, and repeating it leaves no entry", async () => {
  const team = await makeTeamWithTreasury();
  for (const role of ["approver", "clerk", "clerk"]) await grant(team, team.member, role);
  await addTreasury(team);
  expect(await ask(team, team.member, "treasury:approve")).toBe("not_granted");
  expect((await team.entries()).map(({ before }) => before?.moduleRole)).toEqual([undefined, undefined, "approver"]);
});

test("a role or action that a module drops is taken from its holders, and does not come back with it", async () => {
  const team = await makeTeam({ owner: "owner", admin: "admin", member: "member", other: "member" });
  await addTreasury(team);
  await grant(team, team.member, "approver");
  expect(
    verdict(await team.changeRole(team.admin, team.other, await addRole(team, "Signer", ["treasury:approve"]))),
  ).toBe("200");
  const answers = async () => [
    await ask(team, team.member, "treasury:approve"),
    await ask(team, team.other, "treasury:approve"),
  ];
  expect(await answers()).toEqual(["+module_role", "+role"]);
  await addTreasury(team, { roles: [treasury.roles[0]] });
  await addTreasury(team);
  expect(await answers()).toEqual(["not_granted", "not_granted"]);
});

test("bad grants and modules are refused by name", async () => {
  const [team, other] = [await makeTeamWithTreasury(), await makeTeam()];
  const foreign = await addResource(other);
  const put = (path, body) => team.rest(team.owner, "PUT", path, body);
  const roles = `/members/${team.member.userId}/module-roles`;
  for (const [response, status, named] of [
    [await grant(team, team.member, "wizard"), 400, "wizard"],
    [await grant(team, team.member, "clerk", [foreign]), 404, foreign],
    [await grant(team, team.member, "clerk", []), 400, "resourceIds"],
    [await put(`${roles}/treasury`, { role: "clerk" }), 400, "resourceIds"],
    [await put(`${roles}/ghost`, { role: "clerk", resourceIds: null }), 404, "ghost"],
    [await grant(team, other.member, "clerk"), 404, "no such member"],
    [await put("/modules/billing", treasury), 400, "billing"],
    [await addTreasury(team, { roles: [{ key: "a", name: "A", actions: ["billing:manage"] }] }), 400, "billing:manage"],
    [await addTreasury(team, { roles: [treasury.roles[0], treasury.roles[0]] }), 400, "same key"],
  ]) {
    expect([response.status, response.body.message]).toEqual([status, expect.stringContaining(named)]);
  }
});

test("the 101st module is refused", async () => {
  const team = await makeTeam();
  await rows(
    "insert into module select ?, 'm' || value, 'm', 0, '[]' from json_each(?)",
    team.id,
    JSON.stringify([...Array(99).keys()]),
  );
  expect(verdict(await addTreasury(team))).toBe("200");
  expect((await team.rest(team.owner, "PUT", "/modules/more", treasury)).body.message).toContain("(100)");
});
