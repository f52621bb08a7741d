// Where a filter finds each attribute.

import { type SQL, sql } from "drizzle-orm";
import { nameOf, type Path } from "./protocol/attributes.ts";
import { inJson, type Source } from "./protocol/filter-sql.ts";

function columns(byName: Record<string, SQL>, otherwise: (path: Path) => SQL = () => sql`null`): Source["value"] {
  return (path) => byName[nameOf(path)] ?? otherwise(path);
}

function commonColumns(table: "scim_user" | "member_group", resourceType: "user" | "group"): Record<string, SQL> {
  return {
    id: sql.raw(`${table}.id`),
    meta: sql`1`,
    "meta.resourceType": sql.raw(`'${resourceType}'`),
    "meta.created": sql.raw(`${table}.created_at`),
    "meta.lastModified": sql.raw(`${table}.updated_at`),
  };
}

export const userSource: Source = {
  value: columns(commonColumns("scim_user", "user"), (path) => inJson(sql`folded`, path)),
  list: (attribute) =>
    attribute.name === "groups"
      ? {
          from: sql`scim_listing join member_group on member_group.id = group_id where scim_user_id = scim_user.id`,
          elements: { value: columns({ value: sql`group_id`, display: sql`name_key` }) },
        }
      : {
          from: sql`json_each(${inJson(sql`folded`, [attribute])}) element where true`,
          elements: { value: (path) => inJson(sql`element.value`, path) },
        },
};

/** What a member is shown as, in one of the two forms that a record has. */
export function displayOf(document: "attributes" | "folded"): SQL<string> {
  return sql<string>`(select coalesce(${sql.raw(document)} ->> 'displayName', ${sql.raw(document)} ->> 'userName') from scim_user where id = scim_user_id)`;
}

export const groupSource: Source = {
  value: columns({
    ...commonColumns("member_group", "group"),
    displayName: sql`name_key`,
    externalId: sql`external_id`,
  }),
  list: () => ({
    from: sql`scim_listing where group_id = member_group.id`,
    elements: { value: columns({ value: sql`scim_user_id`, type: sql`'user'`, display: displayOf("folded") }) },
  }),
};
