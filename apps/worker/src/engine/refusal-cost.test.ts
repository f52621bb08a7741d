import { beforeAll, expect, test } from "vitest";
import { beforeCommit, skipNotices, unfollowed, watching } from "../testing/d1.ts";
import { send } from "../testing/requests.ts";
import { addDepartment, addResource, addTreasury } from "../testing/resources.ts";
import { auditor, makeTeam, rows } from "../testing/team.ts";

/** An organization in which there are `size` of everything that a command might have to go through. */
async function teamOf(size) {
  const team = await makeTeam(
    { owner: "owner", admin: "admin", member: "member", payer: "billing" },
    { fill: size, customRoles: [auditor] },
  );
  const [departmentId, resourceId] = [await addDepartment(team), await addResource(team)];
  await addTreasury(team);
  const filled = "from member where organization_id = ?1 and name_key glob 'member 0*'";
  await rows(
    `update member set role = 'auditor', department_id = ?2 where id in (select id ${filled})`,
    team.id,
    departmentId,
  );
  await rows(`insert into assignment select id, ?1, user_id, 1, ?2, 'active' ${filled}`, team.id, resourceId);
  await rows(
    `insert into module_grant (id, organization_id, user_id, module, role) select id, ?1, user_id, 'treasury', 'clerk' ${filled}`,
    team.id,
  );
  await rows(
    `insert into invitation (id, organization_id, email, role, status, inviter_id, expires_at, created_at)
      select id, ?1, 'to-' || email_key, 'auditor', 'pending', ?2, 9e12, 0 ${filled}`,
    team.id,
    team.admin.userId,
  );
  await skipNotices(team);
  return { ...team, departmentId, resourceId };
}

let small;
let large;
beforeAll(async () => {
  [small, large] = [await teamOf(5), await teamOf(5000)];
});

async function rowsReadBy(send) {
  let read = 0;
  const { status } = await send(
    watching(async (_call, run) => {
      const results = await run();
      for (const result of [results].flat()) read += result?.meta?.rows_read ?? 0;
      return results;
    }),
  );
  expect(status).toBeOneOf([400, 403, 409]);
  return read;
}

test.for([
  ["member", "roles.delete", () => ({ key: "auditor", replacement: "member" })],
  ["member", "roles.update", () => ({ key: "auditor", active: false, replacement: "member" })],
  ["member", "departments.delete", ({ departmentId }) => ({ departmentId })],
  ["member", "resources.delete", ({ resourceId }) => ({ resourceId })],
  ["member", "resources.update", ({ resourceId }) => ({ resourceId, adminOnly: true })],
  ["member", "modules.delete", () => ({ key: "treasury" })],
  ["member", "organization.update", () => ({ rolePolicy: "owners" })],
  ["member", "organization.updateRole", ({ admin }) => ({ memberId: admin.memberId, role: "member" })],
  ["member", "members.remove", ({ admin }) => ({ userId: admin.userId })],
  ["member", "members.update", ({ admin }) => ({ userId: admin.userId, suspended: true })],
  ["member", "bulk.remove", ({ admin }) => ({ memberIds: [admin.memberId] })],
  ["member", "bulk.preview", ({ admin }) => ({ memberIds: [admin.memberId], change: { remove: true } })],
  ["member", "invitations.list", () => ({ limit: 200 })],
  ["member", "audit.list", () => ({ limit: 200 })],
  ["admin", "roles.delete", () => ({ key: "auditor" })],
  ["admin", "roles.delete", () => ({ key: "auditor", replacement: "billing" })],
  ["admin", "roles.update", () => ({ key: "auditor", permissions: ["billing:manage"] })],
  ["admin", "organization.update", () => ({ rolePolicy: "owners" })],
  ["admin", "organization.transferOwnership", ({ owner }) => ({ userId: owner.userId })],
])("a refused %s's %s reads as little among 5,000 as among 5", async ([who, procedure, input]) => {
  const cost = (team) => rowsReadBy((options) => team.call(team[who], procedure, input(team), unfollowed(options)));
  const [few, many] = [await cost(small), await cost(large)];
  expect(many).toBeLessThan(Math.min(few + 20, 300));
});

test("and so does Better Auth's list of invitations", async () => {
  const path = `/api/auth/organization/list-invitations?organizationId=${large.id}`;
  expect(await rowsReadBy((options) => send(path, { as: large.member, ...options }))).toBeLessThan(300);
});

test("a denial is not recorded for someone who has been removed since the load", async () => {
  const team = await makeTeam();
  const answer = await team.changeRole(
    team.member,
    team.admin,
    "member",
    beforeCommit(() => team.remove(team.member)),
  );
  expect(answer.body.code).toBe("NOT_A_MEMBER");
  expect((await team.entries()).map(({ action }) => action)).toEqual(["team.member.removed"]);
});
