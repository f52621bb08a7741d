import { type SQL, sql } from "drizzle-orm";
import { listOf } from "../../db/statements.ts";
import { type Appliers, jsonRows, touchOrganization } from "../../engine/applier.ts";

function touchMembers(changes: { target: { id: string } }[]): SQL {
  return sql`update member set version = version + 1 where id in ${listOf(changes.map(({ target }) => target.id))}`;
}

export const groupAppliers: Appliers<"group"> = {
  "group.created": (changes, context) => [
    ...changes.map(
      ({
        after,
      }) => sql`insert into member_group (id, organization_id, name, name_key, role, pushed, external_id, created_at, updated_at)
        values (${after.groupId}, ${context.organizationId}, ${after.group}, ${after.group.toLowerCase()}, ${after.role ?? null},
          ${Number(after.pushed ?? false)}, ${after.externalId ?? null}, ${context.at}, ${context.at})`,
    ),
    touchOrganization(context),
  ],
  "group.updated": (changes, context) => [
    sql`update member_group set name = item.value ->> 'group', name_key = item.value ->> 'nameKey', role = item.value ->> 'role',
        position = iif(item.value ->> 'role' is null, null, position), external_id = item.value ->> 'externalId', updated_at = ${context.at}
      from ${jsonRows(changes.map(({ after }) => ({ ...after, nameKey: after.group.toLowerCase() })))} item where member_group.id = item.value ->> 'groupId'`,
    touchOrganization(context),
  ],
  "group.deleted": (changes, context) => [
    ...changes.flatMap(({ before: { groupId } }) => [
      sql`delete from scim_listing where group_id = ${groupId}`,
      sql`delete from group_member where group_id = ${groupId}`,
      sql`delete from member_group where id = ${groupId}`,
    ]),
    touchOrganization(context),
  ],
  "group.reordered": (changes, context) => [
    ...changes.map(
      ({ after }) => sql`update member_group set position = iif(${Number(after.byHand)}, item.key, null)
        from ${jsonRows(after.groups)} item where member_group.id = item.value ->> 'groupId'`,
    ),
    touchOrganization(context),
  ],
  "group.member_added": (changes, { organizationId }) => [
    sql`insert into group_member (organization_id, group_id, member_id)
      select ${organizationId}, value ->> 0, value ->> 1 from ${jsonRows(changes.map(({ target, after }) => [after.groupId, target.id]))}`,
    touchMembers(changes),
  ],
  // The change of its source does the work.
  "group.own_role_set": () => [],
  "group.member_removed": (changes) => [
    sql`delete from group_member where (group_id, member_id) in
      (select value ->> 0, value ->> 1 from ${jsonRows(changes.map(({ target, before }) => [before.groupId, target.id]))})`,
    touchMembers(changes),
  ],
};
