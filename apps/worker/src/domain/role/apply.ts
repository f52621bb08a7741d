import { toGrants } from "@repo/policy";
import { sql } from "drizzle-orm";
import { type Appliers, jsonRows, touchOrganization } from "../../engine/applier.ts";

export const roleAppliers: Appliers<"role"> = {
  "role.created": (changes, context) => [
    ...changes.map(
      ({
        after,
      }) => sql`insert into organization_role (id, organization_id, role, label, description, permission, active, created_at)
        values (${after.roleId}, ${context.organizationId}, ${after.role}, ${after.roleLabel}, ${after.description},
          ${JSON.stringify(toGrants(after.permissions))}, ${Number(after.active)}, ${context.at})`,
    ),
    touchOrganization(context),
  ],
  // A built-in role has no label in its snapshot, and only its switch is stored.
  "role.updated": (changes, context) => [
    sql`update organization_role set active = item.value ->> 'active', description = item.value ->> 'description',
        label = coalesce(item.value ->> 'roleLabel', label), permission = item.value ->> 'grants', updated_at = ${context.at}
      from ${jsonRows(changes.map(({ after }) => ({ ...after, grants: toGrants(after.roleLabel ? after.permissions : []) })))} item
      where organization_role.id = item.value ->> 'roleId'`,
    touchOrganization(context),
  ],
  "role.deleted": (changes, context) => [
    ...changes.map(({ before }) => sql`delete from organization_role where id = ${before.roleId}`),
    touchOrganization(context),
  ],
};
