import { sql } from "drizzle-orm";
import { type Applier, type Appliers, jsonRows, touchOrganization } from "../../engine/applier.ts";
import { fold } from "../../lib/fold.ts";

const setStatus: Applier<"resource.assigned" | "training.completed" | "training.cancelled"> = (
  changes,
  { organizationId },
) => [
  sql`insert into assignment (id, organization_id, resource_id, user_id, status)
    select lower(hex(randomblob(16))), ${organizationId}, value ->> 0, value ->> 1, value ->> 2
    from ${jsonRows(changes.map(({ target, after }) => [after.resourceId, target.userId, after.status]))} where true
    on conflict do update set status = excluded.status, version = version + 1`,
];

export const resourceAppliers: Appliers<"resource" | "training"> = {
  "resource.created": (changes, { organizationId, at }) =>
    changes.map(
      ({ after }) => sql`insert into resource (id, organization_id, kind, name, name_key, admin_only, seats, created_at)
        values (${after.resourceId}, ${organizationId}, ${after.kind}, ${after.resource}, ${fold(after.resource)}, ${Number(after.adminOnly)}, ${after.seats}, ${at})`,
    ),
  "resource.updated": (changes, context) => [
    ...changes.map(
      ({ after }) => sql`update resource set name = ${after.resource}, name_key = ${fold(after.resource)},
        admin_only = ${Number(after.adminOnly)}, seats = ${after.seats} where id = ${after.resourceId}`,
    ),
    touchOrganization(context),
  ],
  "resource.deleted": (changes, context) => [
    ...changes.map(({ before }) => sql`delete from resource where id = ${before.resourceId}`),
    touchOrganization(context),
  ],
  "resource.assigned": setStatus,
  "training.completed": setStatus,
  "training.cancelled": setStatus,
  "resource.unassigned": (changes) => [
    sql`delete from assignment where (resource_id, user_id) in
      (select value ->> 0, value ->> 1 from ${jsonRows(changes.map(({ target, before }) => [before.resourceId, target.userId]))})`,
  ],
};
