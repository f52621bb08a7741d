import { aQuarterAfter, type Change } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { inChunks, listOf } from "../../db/statements.ts";
import { type Appliers, jsonRows } from "../../engine/applier.ts";

const isoOf = (column: string): SQL => sql.raw(`strftime('%Y-%m-%dT%H:%M:%fZ', ${column} / 1000.0, 'unixepoch')`);
const booleanOf = (condition: string): SQL => sql.raw(`json(iif(${condition}, 'true', 'false'))`);

/** Someone who accepts an invitation is the actor of their own entry, but was given the role by its sender. */
const giver = sql`iif(given.actor_id is not member.user_id, given.actor_name, (select inviter.name from invitation
  join user inviter on inviter.id = inviter_id where invitation.id = given.after ->> 'invitationId'))`;

const reviewed = sql`json_object('userId', member.user_id, 'name', user.name, 'email', user.email,
  'role', member.role, 'roleLabel', held.label, 'until', ${isoOf("role_until")}, 'department', department.name,
  'suspended', ${booleanOf("member.suspended")}, 'twoFactor', ${booleanOf("has_two_factor")},
  'joinedAt', ${isoOf("member.created_at")}, 'lastActiveAt', ${isoOf("nullif(last_active_at, 0)")},
  'grantedAt', ${isoOf("coalesce(role_granted_at, member.created_at)")}, 'grantedBy', ${giver}, 'grantedVia', given.via,
  'group', member_group.name, 'groupIsPushed', ${booleanOf("member_group.pushed")},
  'provisioned', ${booleanOf("exists (select 1 from scim_user where scim_user.member_id = member.id)")})`;

/** The members are copied inside the commit, so the review shows them at one moment, and none passes through the Worker. */
function copyMembers({ reviewId, roleKeys }: Change<"review.started">["after"], organizationId: string): SQL {
  return sql`insert into review_item (organization_id, review_id, user_id, member_id, name_key, reviewed)
    select member.organization_id, ${reviewId}, member.user_id, member.id, member.name_key, ${reviewed}
    from member
    cross join user on user.id = member.user_id
    cross join organization_role held on held.organization_id = member.organization_id and held.role = member.role
    left join department on department.id = member.department_id
    left join member_group on member_group.id = role_group_id and member.role <> 'owner'
    left join audit_entry given on given.organization_id = member.organization_id and given.seq = (
      select seq from audit_entry indexed by entry_by_target where organization_id = member.organization_id and target_id = member.user_id
      and action in ('team.role.changed', 'team.member.added') order by seq desc limit 1)
    where member.organization_id = ${organizationId} ${roleKeys ? sql`and member.role in ${listOf(roleKeys)}` : sql``}`;
}

const jsonOrNull = (value: object | null): string | null => value && JSON.stringify(value);

function updateReview(id: string, assignments: SQL): SQL {
  return sql`update review set ${assignments}, version = version + 1 where id = ${id}`;
}

const aQuarterFrom = (time: number): number => aQuarterAfter(new Date(time)).getTime();

export const reviewAppliers: Appliers<"review"> = {
  "review.started": (changes, { organizationId, at }) =>
    changes.flatMap(({ after, unrecorded: { roles, reviewers, startedBy, remindAt } }) => [
      sql`insert into review (id, organization_id, name, roles, reviewers, started_by, started_at, due_at, remind_at, next_at, total)
        values (${after.reviewId}, ${organizationId}, ${after.review}, ${jsonOrNull(roles)}, ${jsonOrNull(reviewers)},
          ${jsonOrNull(startedBy)}, ${at}, ${Date.parse(after.dueAt)}, ${remindAt}, ${after.repeats ? aQuarterFrom(at) : null}, ${after.members})`,
      copyMembers(after, organizationId),
    ]),
  "review.updated": (changes) =>
    changes.map(({ after, unrecorded }) => updateReview(after.reviewId, sql`next_at = ${unrecorded.nextAt}`)),
  "review.skipped": (changes, { at }) =>
    changes.map(({ after }) => updateReview(after.reviewId, sql`next_at = ${aQuarterFrom(at)}`)),
  "review.reminded": (changes) => changes.map(({ after }) => updateReview(after.reviewId, sql`remind_at = null`)),
  "review.decided": (changes) => [
    sql`update review_item set decision = item.value ->> '$[2].decision', verdict = item.value -> 2, version = version + 1
      from ${jsonRows(changes.map(({ after, unrecorded }) => [after.reviewId, after.member.userId, unrecorded]))} item
      where review_id = item.value ->> 0 and user_id = item.value ->> 1`,
  ],
  "review.completed": (changes, { at }) =>
    changes.flatMap(({ after, unrecorded: { header, outcomes } }) => [
      updateReview(
        after.reviewId,
        sql`completed_at = ${at}, remind_at = null, header = ${JSON.stringify(header)}, report_hash = ${after.reportHash}`,
      ),
      // With the review's id in each row, SQLite looks the items up rather than reading the list once for each.
      ...inChunks(outcomes).map(
        (chunk) => sql`update review_item set outcome = item.value ->> 1, cause = item.value ->> 2
          from ${jsonRows(chunk.map(({ userId, outcome, cause }) => [userId, outcome, cause, after.reviewId]))} item
          where review_id = item.value ->> 3 and user_id = item.value ->> 0`,
      ),
    ]),
  "review.deleted": (changes) =>
    changes.flatMap(({ before }) => [
      sql`delete from review_item where review_id = ${before.reviewId}`,
      sql`delete from review where id = ${before.reviewId}`,
    ]),
};
