import { expect, test } from "vitest";
import { countingCalls, skipNotices, unfollowed } from "../../testing/d1.ts";
import { accept, invite, pendingOf, stateOf } from "../../testing/invitations.ts";
import { verdict } from "../../testing/requests.ts";
import { addRole, ask } from "../../testing/resources.ts";
import { auditor, makeTeam, rows, snapshot } from "../../testing/team.ts";

const payer = { key: "payer", label: "Payer", permissions: ["billing:manage"] };
const people = { owner: "owner", admin: "admin", member: "auditor", guest: null };
const makeTeamWithRoles = (settings) =>
  makeTeam(people, { customRoles: [auditor, payer], switchedOn: ["billing"], ...settings });

test.for([
  ["POST", "/roles", { label: "Mine", permissions: ["billing:manage"] }, "403 ROLE_ABOVE_YOURS"],
  ["PATCH", "/roles/auditor", { permissions: ["billing:manage"] }, "403 ROLE_ABOVE_YOURS"],
  ["PATCH", "/roles/payer", { permissions: [] }, "403 ROLE_ABOVE_YOURS"],
  ["PATCH", "/roles/billing", { active: false }, "403 ROLE_ABOVE_YOURS"],
  ["PATCH", "/roles/auditor", { active: false, replacement: "billing" }, "403 ROLE_ABOVE_YOURS"],
  ["DELETE", "/roles/auditor?replacement=payer", undefined, "403 ROLE_ABOVE_YOURS"],
  ["DELETE", "/roles/payer", undefined, "403 ROLE_ABOVE_YOURS"],
  ["DELETE", "/roles/auditor", undefined, "409 ROLE_IN_USE"],
  ["PATCH", "/roles/auditor", { active: false }, "409 ROLE_IN_USE"],
  ["DELETE", "/roles/auditor?replacement=auditor", undefined, "400 INVALID_ROLE"],
  ["DELETE", "/roles/auditor?replacement=owner", undefined, "400 INVALID_ROLE"],
  ["DELETE", "/roles/viewer", undefined, "400 BUILT_IN_ROLE"],
  ["PATCH", "/roles/member", { active: false }, "400 BUILT_IN_ROLE"],
  ["PATCH", "/roles/viewer", { permissions: ["audit:read"] }, "400 BUILT_IN_ROLE"],
  ["PATCH", "/roles/ghost", { label: "x" }, "404 ROLE_NOT_FOUND", "ghost"],
  ["POST", "/roles", { label: "Boss", permissions: ["member:update"] }, "400 INVALID_PERMISSION", "member:update"],
  ["POST", "/roles", { label: "Boss", permissions: ["treasury:view"] }, "400 INVALID_PERMISSION", "treasury:view"],
  ["POST", "/roles", { label: " AUDITOR ", permissions: [] }, "400 DUPLICATE_NAME", "AUDITOR"],
  ["PATCH", "/roles/auditor", { label: "owner" }, "400 DUPLICATE_NAME", "owner"],
])("an admin's %s %s %j is %s", async ([method, path, body, expected, named = ""]) => {
  const team = await makeTeamWithRoles();
  const before = (await snapshot(team)).slice(0, -1);
  const response = await team.rest(team.admin, method, path, body);
  expect([verdict(response), response.body.message]).toEqual([expected, expect.stringContaining(named)]);
  expect((await snapshot(team)).slice(0, -1)).toEqual(before);
});

test("holders of a renamed role keep their rights and get none of its namesake's", async () => {
  const team = await makeTeamWithRoles();
  expect((await team.rest(team.admin, "PATCH", "/roles/auditor", { label: "Audit, internal" })).body).toMatchObject({
    key: "auditor",
    label: "Audit, internal",
  });
  expect(await addRole(team, "Auditor", ["billing:read"])).toBe("auditor-2");
  expect([await addRole(team, "監査"), await addRole(team, "Admin!")]).toEqual(["role", "admin-2"]);
  expect([await ask(team, team.member, "audit:read"), await ask(team, team.member, "billing:read")]).toEqual([
    "+role",
    "not_granted",
  ]);
  const { items, permissions } = (await team.rest(team.admin, "GET", "/roles")).body;
  expect(items.find(({ key }) => key === "auditor")).toMatchObject({ members: 1, can: { edit: true } });
  expect(permissions.find(({ key }) => key === "billing:manage")).toMatchObject({
    heldBy: ["owner", "billing", "payer"],
    customizable: true,
    grantable: false,
  });
});

test("an edit that changes nothing leaves no entry", async () => {
  const team = await makeTeamWithRoles();
  const { body } = await team.rest(team.admin, "PATCH", "/roles/auditor", {
    label: "Auditor",
    permissions: ["audit:read", "member:read"],
    active: true,
  });
  expect([body.key, await team.entries()]).toEqual(["auditor", []]);
});

test.for([
  ["deleting", (team) => team.rest(team.admin, "DELETE", "/roles/auditor?replacement=member")],
  [
    "switching off",
    (team) => team.rest(team.admin, "PATCH", "/roles/auditor", { active: false, replacement: "member" }),
  ],
])("%s a role moves its holders and invitations in the same write", async ([, act]) => {
  const team = await makeTeamWithRoles();
  const replaced = await invite(team, team.admin, team.guest, "auditor");
  const id = await invite(team, team.admin, team.guest, "auditor");
  await act(team);
  expect((await team.entries()).slice(-2).map(({ action }) => action)).toEqual([
    "team.role.changed",
    "invitation.changed",
  ]);
  await accept(team.guest, id);
  expect([
    (await team.stored(team.member)).role,
    (await team.stored(team.guest)).role,
    await stateOf(replaced),
  ]).toEqual(["member", "member", "cancelled"]);
  expect(verdict(await team.changeRole(team.admin, team.member, "auditor"))).toBe("400 INVALID_ROLE");
});

test("a replacement is judged by the role policy", async () => {
  const team = await makeTeamWithRoles({ rolePolicy: "ranked" });
  expect(verdict(await team.rest(team.admin, "DELETE", "/roles/auditor?replacement=admin"))).toBe(
    "403 ROLE_ABOVE_YOURS",
  );
});

test.for([
  ["widened", (team) => team.rest(team.owner, "PATCH", "/roles/auditor", { permissions: ["billing:manage"] })],
  ["replaced", (team) => team.rest(team.owner, "DELETE", "/roles/auditor?replacement=billing")],
])("an admin's invitation dies when its role is %s beyond them", async ([, act]) => {
  const team = await makeTeamWithRoles();
  await invite(team, team.admin, team.guest, "auditor");
  await act(team);
  expect(await pendingOf(team)).toEqual([]);
});

test("a role held by 10,000 is replaced in one write within D1's limits, with an entry for each; 10,001 is refused", async () => {
  const team = await makeTeam({ owner: "owner", member: "auditor" }, { customRoles: [auditor], fill: 10_000 });
  await rows("update member set role = 'auditor' where organization_id = ? and role = 'member'", team.id);
  const counting = countingCalls();
  const remove = (options) =>
    team.rest(team.owner, "DELETE", "/roles/auditor?replacement=member", undefined, unfollowed(options));
  expect((await remove()).body.message).toContain("10,000");
  await team.changeRole(team.owner, team.member, "admin", unfollowed());

  expect(verdict(await remove(counting))).toBe("204");

  await skipNotices(team);
  expect(counting.calls).toHaveLength(3);
  expect(counting.calls[2].sql.length).toBeLessThan(100);
  expect(await team.entries()).toHaveLength(10_002);
  expect((await team.call(team.owner, "organization.listMembers", { role: "member" })).body.total).toBe(10_000);
});

test("the 201st custom role is refused", async () => {
  const team = await makeTeam(undefined, {
    customRoles: Array.from({ length: 199 }, (_, n) => ({ ...auditor, key: `r${n}`, label: `r${n}` })),
  });
  expect(await addRole(team, "Last")).toBe("last");
  expect((await team.rest(team.owner, "POST", "/roles", { label: "More", permissions: [] })).body.message).toContain(
    "(200)",
  );
});
