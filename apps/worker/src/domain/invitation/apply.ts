import { type SQL, sql } from "drizzle-orm";
import { type Appliers, jsonRows } from "../../engine/applier.ts";

function closeInvitations(status: string, ids: (string | undefined)[]): SQL {
  return sql`update invitation set status = ${status}, version = version + 1 where id in (select value from ${jsonRows(ids)})`;
}

export const invitationAppliers: Appliers<"invitation"> = {
  "invitation.cancelled": (changes) => [
    closeInvitations(
      "canceled",
      changes.map(({ before }) => before.invitationId),
    ),
  ],
  "invitation.declined": (changes) => [
    closeInvitations(
      "rejected",
      changes.map(({ before }) => before.invitationId),
    ),
  ],
  "invitation.created": (changes, { organizationId, makerId, at }) => [
    sql`insert into invitation (id, organization_id, email, role, department_id, status, inviter_id, expires_at, created_at)
      select value ->> 'invitationId', ${organizationId}, value ->> 'email', value ->> 'role', value ->> 'departmentId',
        'pending', ${makerId}, value ->> 'expiresAt', ${at}
      from ${jsonRows(changes.map(({ after }) => ({ ...after, expiresAt: Date.parse(after.expiresAt) })))}`,
  ],
  "invitation.resent": (changes, { makerId }) => [
    sql`update invitation set expires_at = item.value ->> 1, inviter_id = ${makerId}, version = version + 1
      from ${jsonRows(changes.map(({ after }) => [after.invitationId, Date.parse(after.expiresAt)]))} item where invitation.id = item.value ->> 0`,
  ],
  "invitation.changed": (changes) => [
    sql`update invitation set role = item.value ->> 'role', version = version + 1
      from ${jsonRows(changes.map(({ after }) => after))} item where invitation.id = item.value ->> 'invitationId'`,
  ],
};
