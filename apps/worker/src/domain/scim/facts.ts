import { type Expected, isSameName, type ScimUser } from "@repo/policy";
import { eq, type SQL, sql } from "drizzle-orm";
import type { Reader } from "../../db/client.ts";
import { scimToken, scimUser } from "../../db/schema.ts";
import type { Select } from "../../db/statements.ts";
import { allFacts, type Fact, mapFact, rowsFact, versionsOf } from "../../engine/fact.ts";
import type { Selection } from "../../engine/member-rows.ts";
import type { Scope } from "../../engine/scope.ts";
import { departments } from "../department/facts.ts";
import { groupsWhere } from "../group/facts.ts";
import { departmentIn } from "./person.ts";

export const scimTokens: Fact<(typeof scimToken.$inferSelect)[]> = ({ db, organizationId }) => {
  const where = eq(scimToken.organizationId, organizationId);
  return rowsFact(
    db.select().from(scimToken).where(where).orderBy(scimToken.createdAt),
    versionsOf(scimToken, where),
    (rows) => rows,
  );
};

export type StoredScimUser = ScimUser &
  Pick<typeof scimUser.$inferSelect, "version" | "createdAt" | "updatedAt"> & {
    groups: { id: string; name: string }[];
  };

export type ScimUserRow = Omit<StoredScimUser, "userName" | "groups" | "groupIds"> & { groups: string };

export function selectScimUsers(
  db: Reader,
  { where, orderBy = [], limit = -1, offset = 0 }: Selection & { offset?: number },
): Select<ScimUserRow[]> {
  const { id, active, email, memberId, attributes, version, createdAt, updatedAt } = scimUser;
  const groups = sql<string>`(select json_group_array(json_object('id', member_group.id, 'name', name))
    from scim_listing join member_group on member_group.id = group_id where scim_user_id = scim_user.id)`;
  return db
    .select({ id, active, email, memberId, attributes, version, createdAt, updatedAt, groups: groups.as("groups") })
    .from(scimUser)
    .where(where)
    .orderBy(...orderBy)
    .limit(limit)
    .offset(offset);
}

export function toScimUser(row: ScimUserRow): StoredScimUser {
  const groups: StoredScimUser["groups"] = JSON.parse(row.groups);
  return { ...row, userName: String(row.attributes.userName), groups, groupIds: groups.map(({ id }) => id) };
}

/** `ids` is a subquery. A record's version also covers which groups list it. */
export function scimUsersById(ids: (scope: Scope) => SQL): Fact<StoredScimUser[]> {
  return (scope) => {
    const where = sql`scim_user.id in ${ids(scope)} and +scim_user.organization_id = ${scope.organizationId}`;
    return rowsFact(selectScimUsers(scope.db, { where }), versionsOf(scimUser, where), (rows) => rows.map(toScimUser));
  };
}

/** A provider's last word stands only while it has a token with which to take it back. */
const isStillMeant = sql`(active or exists (select 1 from scim_token where organization_id = scim_user.organization_id))`;

function recordAt(organizationId: SQL, email: SQL): SQL {
  return sql`from scim_user where organization_id = ${organizationId} and scim_user.email = ${email} and member_id is null and ${isStillMeant}`;
}

export function isDeprovisioned(organizationId: SQL, email: SQL): SQL {
  return sql`exists (select 1 ${recordAt(organizationId, email)} and not active)`;
}

/**
 * For a member's address: their record has moved on to another, and a second record claims this one. For any other
 * address: its record is tied to a member whose account has another.
 */
export function isAddressDisputed(organizationId: SQL, email: SQL): SQL {
  const holder = sql`(select id from member where organization_id = ${organizationId} and user_id = (select id from user where user.email = ${email}))`;
  const claimants = sql`(select id from scim_user where organization_id = ${organizationId} and user_name_key = ${email}
    union all select scim_user_id from scim_user_key where organization_id = ${organizationId} and key = 'emails.value ' || ${email})`;
  return sql`iif(${holder} is null,
    exists (select 1 from scim_user where organization_id = ${organizationId} and scim_user.email = ${email} and member_id is not null),
    exists (select 1 from scim_user own where own.member_id = ${holder} and own.email <> ${email}
      and exists (select 1 from scim_user other where other.id in ${claimants} and other.id <> own.id and other.active)))`;
}

export function expectedAt(email: SQL): Fact<Expected> {
  const recordId = ({ organizationId }: Scope): SQL => sql`(select id ${recordAt(organizationId, email)})`;
  const facts = allFacts({
    records: scimUsersById(recordId),
    groups: groupsWhere(
      (scope) => sql`id in (select group_id from scim_listing where scim_user_id = ${recordId(scope)})`,
    ),
    known: departments(),
  });
  return mapFact(facts, ({ records: [record], groups, known }) => {
    const named = departmentIn(record?.attributes);
    return { record, groups, department: known.find(({ name }) => named !== null && isSameName(name, named)) };
  });
}
