import { barsReturn, type Change } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { listOf } from "../../db/statements.ts";
import { type Applier, type Appliers, jsonRows } from "../../engine/applier.ts";

function setOnMembers(assignments: SQL, rows: [memberId: string, ...values: unknown[]][], at: number): SQL[] {
  if (rows.length === 0) return [];
  return [
    sql`update member set ${assignments}, version = version + 1, updated_at = ${at}
      from ${jsonRows(rows)} item where member.id = item.value ->> 0`,
  ];
}

const setSuspended: Applier<"team.member.suspended" | "team.member.restored"> = (changes, { at }) =>
  setOnMembers(
    sql`suspended = item.value ->> 1`,
    changes.map(({ target, after }) => [target.id, after.suspended]),
    at,
  );

/** The addresses that the members have had until this write: their own, and the one that the provider knows them by. */
function barAddresses(
  changes: Change<"team.member.removed" | "team.member.left" | "team.member.email_changed">[],
): SQL[] {
  const memberIds = changes.filter(barsReturn).map(({ target }) => target.id);
  if (memberIds.length === 0) return [];
  return [
    sql`insert or ignore into barred_address (organization_id, email)
      select organization_id, email_key from member where id in ${listOf(memberIds)} and suspended`,
    sql`insert or ignore into barred_address (organization_id, email)
      select organization_id, email from scim_user where member_id in ${listOf(memberIds)} and email is not null`,
  ];
}

const dropMembers: Applier<"team.member.removed" | "team.member.left"> = (changes, { organizationId }) => [
  ...barAddresses(changes),
  sql`delete from group_member where member_id in ${listOf(changes.map(({ target }) => target.id))}`,
  sql`update scim_user set member_id = null, version = version + 1 where member_id in ${listOf(changes.map(({ target }) => target.id))}`,
  sql`delete from member where id in (select value from ${jsonRows(changes.map(({ target }) => target.id))})`,
  sql`update session set active_organization_id = null
    where user_id in (select value from ${jsonRows(changes.map(({ target }) => target.userId))}) and active_organization_id = ${organizationId}`,
];

function tieToProvider({ after }: Change<"team.member.added">, organizationId: string): SQL[] {
  if (!after.scimUserId) return [];
  return [
    sql`update scim_user set member_id = ${after.memberId}, version = version + 1 where id = ${after.scimUserId}`,
    sql`insert into group_member (organization_id, group_id, member_id)
      select ${organizationId}, value ->> 'groupId', ${after.memberId} from ${jsonRows(after.groups ?? [])}`,
  ];
}

export const memberAppliers: Appliers<"team" | "derived"> = {
  "derived.role_source": (changes, { at }) =>
    setOnMembers(
      sql`role_group_id = item.value ->> 1, own_role = item.value ->> 2`,
      changes.map(({ after }) => [after.memberId, after.groupId, after.ownRole]),
      at,
    ),
  "team.member.added": (changes, { organizationId, makerId, at }) => [
    sql`insert into member (id, organization_id, user_id, role, department_id, name_key, email_key, last_active_at, is_active, created_at, updated_at)
      select value ->> 'memberId', ${organizationId}, value ->> 'userId', value ->> 'role', value ->> 'departmentId', name_key, email, iif(value ->> 'isSelf', ${at}, 0), value ->> 'isSelf', value ->> 'joinedAt', ${at}
      from ${jsonRows(changes.map(({ target, after }) => ({ ...after, userId: target.userId, isSelf: target.userId === makerId, joinedAt: after.joinedAt ? Date.parse(after.joinedAt) : at })))} left join user on user.id = value ->> 'userId'`,
    sql`update invitation set status = 'accepted', version = version + 1
      where id in ${listOf(changes.map(({ after }) => after.invitationId))}`,
    ...changes.flatMap((change) => tieToProvider(change, organizationId)),
  ],
  // The role changes that follow it in the trail do the work.
  "team.ownership.transferred": () => [],
  // New owners first: a trigger refuses to leave the organization without one even for a moment.
  "team.role.changed": (changes, { at }) =>
    [true, false].flatMap((toOwner) =>
      setOnMembers(
        sql`role = item.value ->> 1, role_until = item.value ->> 2, earlier_role = item.value ->> 3, role_granted_at = ${at}`,
        changes
          .filter(({ after }) => (after.role === "owner") === toOwner)
          .map(({ target, after }) => [
            target.id,
            after.role,
            after.until && Date.parse(after.until),
            after.earlier?.role,
          ]),
        at,
      ),
    ),
  "team.department.changed": (changes, { at }) =>
    setOnMembers(
      sql`department_id = item.value ->> 1`,
      changes.map(({ target, after }) => [target.id, after.departmentId]),
      at,
    ),
  "team.member.email_changed": (changes, { at }) => [
    ...barAddresses(changes),
    ...setOnMembers(
      sql`email_key = item.value ->> 1`,
      changes.map(({ target, after }) => [target.id, after.email]),
      at,
    ),
  ],
  // These are done to the account. An organization's entry only tells of it.
  "team.member.banned": () => [],
  "team.member.unbanned": () => [],
  "team.member.two_factor_reset": () => [],
  "team.member.signed_out": () => [],
  "team.member.suspended": setSuspended,
  "team.member.restored": setSuspended,
  "team.member.removed": dropMembers,
  "team.member.left": dropMembers,
};
