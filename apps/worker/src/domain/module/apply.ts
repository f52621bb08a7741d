import { sql } from "drizzle-orm";
import { type Appliers, jsonRows, touchOrganization } from "../../engine/applier.ts";

export const moduleAppliers: Appliers<"module"> = {
  "module.saved": (changes, context) => [
    // A role's row may still name a permission that the product has dropped. A new module of that key must not revive it.
    ...changes
      .filter(({ before }) => !before)
      .map(
        ({ after }) =>
          sql`update organization_role set permission = json_remove(permission, ${`$."${after.key}"`}) where organization_id = ${context.organizationId}`,
      ),
    ...changes.map(
      ({ after }) => sql`insert into module (organization_id, key, name, billing, roles)
        values (${context.organizationId}, ${after.key}, ${after.name}, ${Number(after.billing)}, ${JSON.stringify(after.roles)})
        on conflict do update set name = excluded.name, billing = excluded.billing, roles = excluded.roles`,
    ),
    touchOrganization(context),
  ],
  "module.deleted": (changes, context) => [
    ...changes.map(
      ({ before }) => sql`delete from module where organization_id = ${context.organizationId} and key = ${before.key}`,
    ),
    touchOrganization(context),
  ],
  "module.role.granted": (changes, { organizationId }) => [
    sql`insert into module_grant (id, organization_id, user_id, module, role, resource_ids)
      select lower(hex(randomblob(16))), ${organizationId}, value ->> 'userId', value ->> 'module', value ->> 'moduleRole', value ->> 'resourceIds'
      from ${jsonRows(changes.map(({ target, after }) => ({ ...after, userId: target.userId })))} where true
      on conflict do update set role = excluded.role, resource_ids = excluded.resource_ids, version = version + 1`,
  ],
  "module.role.revoked": (changes, { organizationId }) => [
    sql`delete from module_grant where (organization_id, user_id, module) in
      (select ${organizationId}, value ->> 0, value ->> 1 from ${jsonRows(changes.map(({ target, before }) => [target.userId, before.module]))})`,
  ],
};
