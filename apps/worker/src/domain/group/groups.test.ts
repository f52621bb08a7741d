import { expect, test } from "vitest";
import { beforeCommit, skipNotices } from "../../testing/d1.ts";
import { addGroup } from "../../testing/groups.ts";
import { invite, stateOf } from "../../testing/invitations.ts";
import { place } from "../../testing/product.ts";
import { verdict } from "../../testing/requests.ts";
import { auditor, makeTeam, rows } from "../../testing/team.ts";

const people = { owner: "owner", admin: "admin", mia: "member", max: "member" };
const teamWithViewer = (more = people, settings = {}) =>
  makeTeam(more, { switchedOn: ["viewer", "billing"], customRoles: [auditor], ...settings });
const join = (team, as, groupId, { userId }, options) =>
  team.rest(as, "PUT", `/groups/${groupId}/members/${userId}`, undefined, options);
const leave = (team, as, groupId, { userId }) => team.rest(as, "DELETE", `/groups/${groupId}/members/${userId}`);
const give = (team, as, groupId, role, options) => team.rest(as, "PATCH", `/groups/${groupId}`, { role }, options);
const reorder = (team, as, groupIds) => team.rest(as, "PUT", "/group-order", { groupIds });
const roleOf = async (team, person) => (await team.stored(person)).role;
const inAnHour = () => new Date(Date.now() + 3_600_000).toISOString();

test("a member holds the role of their highest group, and their own again on leaving the last", async () => {
  const team = await teamWithViewer();
  const { owner, mia } = team;
  await team.changeRole(owner, mia, "auditor");
  const [viewers, admins] = [await addGroup(team, "viewer", mia), await addGroup(team, "admin", mia)];
  expect((await team.rest(owner, "GET", `/members/${mia.userId}`)).body).toMatchObject({
    role: "admin",
    group: { id: admins },
    ownRole: { key: "auditor" },
    groups: { length: 2 },
    can: { changeRole: true },
    blockedRoles: { member: "MANAGED_BY_GROUP", viewer: "MANAGED_BY_GROUP", auditor: "MANAGED_BY_GROUP" },
  });
  await leave(team, owner, admins, mia);
  expect(await roleOf(team, mia)).toBe("viewer");
  await team.rest(owner, "DELETE", `/groups/${viewers}`);
  expect(await team.stored(mia)).toMatchObject({ role: "auditor", own_role: null, role_group_id: null });
  const changes = (await team.entries()).filter(({ action }) => action === "team.role.changed").slice(1);
  expect(changes.map(({ after }) => [after.role, after.groupId])).toEqual([
    ["viewer", viewers],
    ["admin", admins],
    ["viewer", viewers],
    ["auditor", undefined],
  ]);
});

test("an order made by hand decides, is previewed, and can be taken back", async () => {
  const team = await teamWithViewer();
  const [admins, viewers] = [
    await addGroup(team, "admin", team.mia, team.max),
    await addGroup(team, "viewer", team.mia),
  ];
  const { body } = await team.call(team.admin, "groups.preview", { change: { order: [viewers, admins] } });
  expect(body).toMatchObject({
    changed: 1,
    refusal: null,
    gained: [],
    lost: expect.arrayContaining([{ name: "member:update", members: 1 }]),
  });
  expect(await roleOf(team, team.mia)).toBe("admin");
  expect(verdict(await reorder(team, team.admin, [viewers]))).toBe("409 GROUPS_CHANGED");
  expect((await reorder(team, team.admin, [viewers, admins])).body).toEqual({ changed: 1 });
  expect([await roleOf(team, team.mia), await roleOf(team, team.max)]).toEqual(["viewer", "admin"]);
  await reorder(team, team.admin, []);
  expect(await roleOf(team, team.mia)).toBe("admin");
});

test("the list filters by group, and another organization's group shows nobody", async () => {
  const [team, other] = [await teamWithViewer(), await teamWithViewer()];
  const groupId = await addGroup(team, null, team.mia);
  expect((await team.rest(team.max, "GET", `/members?groupId=${groupId}`)).body).toMatchObject({
    total: 1,
    items: [{ name: "mia", group: null }],
  });
  expect(verdict(await other.rest(other.owner, "GET", `/groups/${groupId}/members`))).toBe("404 GROUP_NOT_FOUND");
  expect(verdict(await join(other, other.owner, groupId, other.mia))).toBe("404 GROUP_NOT_FOUND");
  expect(verdict(await join(team, team.owner, groupId, other.mia))).toBe("404 MEMBER_NOT_FOUND");
  expect(verdict(await team.rest(team.owner, "POST", "/groups", { name: "Leads", role: "owner" }))).toBe(
    "400 INVALID_ROLE",
  );
  await team.rest(team.owner, "POST", "/groups", { name: "Leads" });
  expect(verdict(await team.rest(team.owner, "POST", "/groups", { name: " leads" }))).toBe("400 DUPLICATE_NAME");
});

test("no other way changes a role that a group sets, but suspension and removal work", async () => {
  const team = await teamWithViewer();
  const { owner, mia } = team;
  const { seq } = (await team.changeRole(owner, mia, "viewer")).body;
  await team.call(mia, "requests.create", { role: "admin", reason: "Please" });
  const groupId = await addGroup(team, "viewer", mia);
  expect((await team.call(owner, "requests.list")).body.items).toEqual([]);
  for (const refused of [
    await team.changeRole(owner, mia, "member"),
    await team.rest(owner, "PATCH", `/members/${mia.userId}/role`, { role: "admin", until: inAnHour() }),
    await team.call(owner, "bulk.changeRole", { memberIds: [team.max.memberId, mia.memberId], role: "admin" }),
    await team.call(owner, "bulk.undo", { seq }),
    await team.call(mia, "requests.create", { role: "admin", reason: "Please" }),
    await place(team, mia, "admin"),
  ])
    expect(verdict(refused)).toBe("409 MANAGED_BY_GROUP");
  const imported = await team.call(owner, "imports.run", {
    file: new File([`email,role\n${mia.email},admin`], "people.csv"),
  });
  expect(imported.text).toContain("MANAGED_BY_GROUP");
  expect(await roleOf(team, mia)).toBe("viewer");

  expect(verdict(await team.call(owner, "members.update", { userId: mia.userId, suspended: true }))).toBe("200");
  expect(verdict(await team.remove(mia))).toBe("200");
  expect((await team.call(owner, "groups.list")).body.items).toMatchObject([{ id: groupId, memberCount: 0 }]);
});

test("the role change of leaving a group cannot be undone into a role of one's own", async () => {
  const team = await teamWithViewer();
  await leave(team, team.owner, await addGroup(team, "admin", team.mia), team.mia);
  const { seq } = (await team.entries()).at(-1);
  expect(verdict(await team.call(team.owner, "bulk.undo", { seq }))).toBe("409 MANAGED_BY_GROUP");
});

test("joining ends a temporary role, which does not come back", async () => {
  const team = await teamWithViewer();
  await team.rest(team.owner, "PATCH", `/members/${team.mia.userId}/role`, { role: "admin", until: inAnHour() });
  const groupId = await addGroup(team, "admin", team.mia);
  expect(await team.stored(team.mia)).toMatchObject({ role: "admin", role_until: null, own_role: "member" });
  await leave(team, team.owner, groupId, team.mia);
  expect(await roleOf(team, team.mia)).toBe("member");
});

test.for([
  [{ requireApproval: true }, "admin", "409 APPROVAL_REQUIRED"],
  [{ rolePolicy: "ranked" }, "admin", "403 ROLE_ABOVE_YOURS"],
  [{ rolePolicy: "owners" }, "viewer", "403 FORBIDDEN"],
  [{}, "billing", "403 ROLE_ABOVE_YOURS"],
])("with %o an admin cannot give %s through a group, even an empty one", async ([settings, role, expected]) => {
  const team = await teamWithViewer();
  const [carrying, plain, lower] = [await addGroup(team, role), await addGroup(team), await addGroup(team, "auditor")];
  await reorder(team, team.owner, [lower, carrying]);
  await join(team, team.owner, lower, team.mia);
  await team.call(team.owner, "organization.update", settings);
  for (const refused of [
    await team.rest(team.admin, "POST", "/groups", { name: "New", role }),
    await give(team, team.admin, plain, role),
    await join(team, team.admin, carrying, team.mia),
    await reorder(team, team.admin, [carrying, lower]),
  ])
    expect(verdict(refused)).toBe(expected);
  expect(verdict(await join(team, team.admin, plain, team.mia))).toBe("200");
});

test("giving an own role back is judged too, and one refusal changes nobody", async () => {
  const team = await teamWithViewer({ ...people, second: "admin" });
  const groupId = await addGroup(team, "viewer", team.second, team.mia);
  await team.call(team.owner, "organization.update", { requireApproval: true });
  const before = await team.members();
  const refused = await team.rest(team.admin, "DELETE", `/groups/${groupId}`);
  expect(refused.body).toMatchObject({ code: "APPROVAL_REQUIRED", data: { refused: [{ name: "second" }] } });
  expect(await team.members()).toEqual(before);
});

test("a ranked organization skips no level through a group, except back to one's own role", async () => {
  const team = await teamWithViewer({ ...people, vic: "viewer" }, { rolePolicy: "ranked" });
  expect(verdict(await join(team, team.owner, await addGroup(team, "admin"), team.vic))).toBe("409 LEVEL_SKIPPED");
  expect(verdict(await leave(team, team.owner, await addGroup(team, "viewer", team.admin), team.admin))).toBe("204");
});

test("an admin through one group cannot arrange to stay one through another", async () => {
  const team = await teamWithViewer();
  const [first, second, plain] = [
    await addGroup(team, "admin", team.mia),
    await addGroup(team, "admin"),
    await addGroup(team, null, team.mia),
  ];
  await addGroup(team, "auditor", team.mia);
  for (const refused of [
    await join(team, team.mia, second, team.mia),
    await give(team, team.mia, plain, "admin"),
    await leave(team, team.mia, first, team.mia),
    await team.rest(team.mia, "DELETE", "/roles/auditor?replacement=admin"),
  ])
    expect(verdict(refused)).toBe("403 SELF_CHANGE");
});

test("a group's demotion ends what a demotion ends", async () => {
  const team = await teamWithViewer();
  const groupId = await addGroup(team, "admin", team.mia);
  const invitationId = await invite(team, team.mia, { email: "pat@example.com" });
  await give(team, team.owner, groupId, null);
  expect([await roleOf(team, team.mia), await stateOf(invitationId)]).toEqual(["member", "cancelled"]);
});

test("an owner is unaffected until they step down, and never lands above the role that was asked for", async () => {
  const team = await teamWithViewer({ ...people, second: "owner" });
  const demote = (role) =>
    team.rest(team.owner, "PATCH", `/members/${team.second.userId}/role`, { role, password: team.owner.password });
  const groupId = await addGroup(team, "admin", team.second);
  expect((await team.rest(team.owner, "GET", `/members/${team.second.userId}`)).body).toMatchObject({
    role: "owner",
    group: null,
  });
  expect(verdict(await demote("member"))).toBe("409 MANAGED_BY_GROUP");
  await give(team, team.owner, groupId, "viewer");
  expect((await demote("admin")).body).toMatchObject({
    role: "viewer",
    group: { id: groupId },
    ownRole: { key: "admin" },
  });
});

test("a role that goes takes its groups, and those who would come back to it, to its replacement", async () => {
  const team = await teamWithViewer({ ...people, max: "auditor" });
  const [auditors] = [await addGroup(team, "auditor", team.mia), await addGroup(team, "admin", team.max)];
  const members = await addGroup(team, "member", team.mia);
  expect(verdict(await team.rest(team.owner, "DELETE", "/roles/auditor"))).toBe("409 ROLE_IN_USE");
  expect(verdict(await team.rest(team.owner, "DELETE", "/roles/auditor?replacement=viewer"))).toBe("204");
  expect(await team.stored(team.mia)).toMatchObject({ role: "member", role_group_id: members });
  expect(await team.stored(team.max)).toMatchObject({ role: "admin", own_role: "viewer" });
  expect((await team.call(team.owner, "groups.list")).body.items.at(-1)).toMatchObject({
    id: auditors,
    role: "viewer",
  });
});

test("someone who joins while the group gets a role holds it, whichever comes first", async () => {
  const team = await teamWithViewer();
  const [one, other] = [await addGroup(team), await addGroup(team)];
  await give(
    team,
    team.owner,
    one,
    "viewer",
    beforeCommit(() => join(team, team.admin, one, team.mia)),
  );
  await join(
    team,
    team.admin,
    other,
    team.max,
    beforeCommit(() => give(team, team.owner, other, "viewer")),
  );
  expect([await roleOf(team, team.mia), await roleOf(team, team.max)]).toEqual(["viewer", "viewer"]);
});

test("past 10,000 members a group's change of role is refused with the limit, and nothing changes", async () => {
  const team = await teamWithViewer({ owner: "owner" }, { fill: 10_000 });
  const groupId = await addGroup(team);
  await skipNotices(team);
  await rows(
    "insert into group_member select organization_id, ?, id from member where organization_id = ?",
    groupId,
    team.id,
  );
  expect((await give(team, team.owner, groupId, "viewer")).body).toMatchObject({
    code: "LIMIT_EXCEEDED",
    data: { subjects: ["10,000"] },
  });
  expect(await rows("select 1 from member where role_group_id = ?", groupId)).toEqual([]);
});

test.for([
  ["groups", 1000, null],
  ["groups with a role", 100, "member"],
])("there can be so many %s: %i", async ([, limit, role]) => {
  const team = await makeTeam();
  await rows(
    `insert into member_group (id, organization_id, name, name_key, role, pushed, created_at, updated_at)
      select ?1 || key, ?1, key, key, ?2, 0, 0, 0 from json_each(?3)`,
    team.id,
    role,
    JSON.stringify(Array(limit - 1).fill(0)),
  );
  const create = async (name) => verdict(await team.rest(team.owner, "POST", "/groups", { name, role }));
  expect([await create("Last"), await create("One more")]).toEqual(["200", "400 LIMIT_EXCEEDED"]);
});
