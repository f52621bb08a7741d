import { env } from "cloudflare:workers";
import { beforeAll, expect, test } from "vitest";
import { skipNotices, unfollowed, watching } from "../testing/d1.ts";

import { addResource } from "../testing/resources.ts";
import { makeTeam } from "../testing/team.ts";

const people = { owner: "owner", admin: "admin", member: "member", leaver: "member" };
const lists = [{}, { role: "member" }, { departmentId: "none" }, { role: "member", departmentId: "none" }].flatMap(
  (filter) =>
    ["name", "-name", "joined", "-joined"].map((sort) => [
      "organization.listMembers",
      JSON.stringify({ ...filter, sort }),
      () => ({ ...filter, sort }),
    ]),
);

const hot = [
  ...lists,
  ["organization.get", "", () => ({})],
  ["organization.listRoles", "", () => ({})],
  ["members.get", "", ({ member }) => ({ userId: member.userId })],
  ["access.check", "", ({ member, resourceId }) => ({ userId: member.userId, permission: "resource:use", resourceId })],
  ["organization.updateRole", "", ({ member }) => ({ memberId: member.memberId, role: "admin" })],
  ["members.setRole", "", ({ member }) => ({ userId: member.userId, role: "member" })],
  ["bulk.changeRole", "", ({ member }) => ({ memberIds: [member.memberId], role: "admin" })],
  ["members.remove", "", ({ leaver }) => ({ userId: leaver.userId })],
  ["invitations.create", "", () => ({ emails: ["pat@example.com"], role: "member" })],
  ["audit.list", "", () => ({})],
  ["audit.list", "of one member", ({ member }) => ({ targetId: member.userId })],
  ["audit.list", "by one actor", ({ owner }) => ({ actorId: owner.userId })],
  ["audit.list", "of one action", () => ({ action: "organization.created" })],
  ["notices.unread", "", () => ({})],
];

async function teamOf(fill) {
  const team = await makeTeam(people, { fill });
  return { ...team, resourceId: await addResource(team, {}, team.member) };
}

let small;
let large;
beforeAll(async () => {
  [small, large] = [await teamOf(100), await teamOf(3000)];
  return () => Promise.all([small, large].map(skipNotices));
});

async function observe(team, [procedure, , input]) {
  const seen = { statements: [], rowsRead: 0 };
  const options = watching(async (call, send) => {
    const results = await send();
    seen.statements.push(...call.sql);
    for (const result of [results].flat()) seen.rowsRead += result?.meta?.rows_read ?? 0;
    return results;
  });
  expect((await team.call(team.admin, procedure, input(team), unfollowed(options))).status).toBe(200);
  return seen;
}

/** The steps that read a whole table, or sort members or entries that an index did not narrow to a few. */
async function growingSteps(sql) {
  const blanks = Array(sql.split("?").length - 1).fill(null);
  const { results } = await env.DB.prepare(`explain query plan ${sql}`)
    .bind(...blanks)
    .all();
  const isWide = ({ detail }) => /^SEARCH (member|audit_entry) .*\((?!id=|user_id=|.*target_id=)/.test(detail);
  const sortsMany = (step) =>
    /TEMP B-TREE/.test(step.detail) && results.some((other) => other.parent === step.parent && isWide(other));
  const tables = (await env.DB.prepare("select name from sqlite_master where type = 'table'").raw()).flat();
  const scans = ({ detail }) => tables.includes(detail.match(/^SCAN (\w+)/)?.[1]);
  return results.filter((step) => scans(step) || sortsMany(step)).map(({ detail }) => `${detail} in: ${sql}`);
}

test.for(hot)("%s %s neither scans nor sorts the organization", async (work) => {
  const [few, many] = [await observe(small, work), await observe(large, work)];
  expect((await Promise.all(many.statements.map(growingSteps))).flat()).toEqual([]);
  // A plan does not show triggers, or a search that walks all of one organization's rows. This does.
  expect(many.rowsRead).toBeLessThan(Math.min(few.rowsRead + 30, 500));
});

test("a scan and a growing sort are both noticed", async () => {
  expect(await growingSteps("select * from member where version = ?")).toHaveLength(1);
  expect(await growingSteps("select * from member where organization_id = ? order by version")).toHaveLength(1);
});
