import { getTableName } from "drizzle-orm";
import { expect, onTestFinished, test } from "vitest";
import { rows } from "../testing/team.ts";
import { ownedTables } from "./ownership.ts";

const namesPerson = /(^|_)(user|member|inviter|sponsor|actor|target)_id$/;

async function unregistered() {
  const tables = await rows("select name from sqlite_master where type = 'table' and name not glob '_cf_*'");
  const found = [];
  for (const { name: table } of tables) {
    const owned = ownedTables.find((each) => getTableName(each.table) === table);
    for (const { name: column } of await rows(`pragma table_info("${table}")`)) {
      const hangsOffMember = owned?.dependents?.userIds.some(({ name }) => name === column);
      if (column === "organization_id" && !owned?.withOrganization) found.push(`${table}.${column}`);
      if (namesPerson.test(column) && !owned?.withAccount && !hangsOffMember) found.push(`${table}.${column}`);
    }
  }
  return found;
}

test("every table with the id of an organization or a person is registered", async () => {
  expect(await unregistered()).toEqual([]);
});

test("a new table is noticed", async () => {
  await rows("create table badge (organization_id text, member_id text)");
  onTestFinished(() => rows("drop table badge"));
  expect(await unregistered()).toEqual(["badge.organization_id", "badge.member_id"]);
});
