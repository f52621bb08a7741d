import { sql } from "drizzle-orm";
import { type Applier, type Appliers, jsonRows } from "../../engine/applier.ts";

const close: Applier<"request.approved" | "request.declined" | "request.cancelled"> = (changes) => [
  sql`delete from role_request where id in (select value from ${jsonRows(changes.map(({ before }) => before.requestId))})`,
];

const amend: Applier<"request.endorsed" | "request.changed"> = (changes) => [
  sql`update role_request set role = item.value ->> 'role', sponsor_id = item.value ->> 'sponsorId', version = version + 1
    from ${jsonRows(changes.map(({ after }) => after))} item where role_request.id = item.value ->> 'requestId'`,
];

export const requestAppliers: Appliers<"request"> = {
  "request.created": (changes, { organizationId, at }) =>
    changes.flatMap(({ target, after }) => [
      sql`delete from role_request where organization_id = ${organizationId} and expires_at <= ${at}`,
      sql`insert into role_request (id, organization_id, user_id, sponsor_id, role, until, reason, expires_at)
        values (${after.requestId}, ${organizationId}, ${target.userId}, ${after.sponsorId}, ${after.role},
          ${after.until && Date.parse(after.until)}, ${after.reason}, ${Date.parse(after.expiresAt)})`,
    ]),
  "request.endorsed": amend,
  "request.changed": amend,
  "request.approved": close,
  "request.declined": close,
  "request.cancelled": close,
};
