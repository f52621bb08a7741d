import type { Review, ReviewFacts, ReviewItem, ReviewRoom } from "@repo/policy";
import { and, eq, getTableColumns, inArray, type SQL, sql } from "drizzle-orm";
import { member, review, reviewItem } from "../../db/schema.ts";
import { listOf, type Select } from "../../db/statements.ts";
import { type Fact, type Facts, rowsFact, valueFact, versionsOf } from "../../engine/fact.ts";
import type { StoredMember } from "../../engine/member-rows.ts";
import type { Scope } from "../../engine/scope.ts";
import { dependentsOfAll, membersWhere } from "../member/facts.ts";
export type StoredReview = typeof review.$inferSelect & Review;

export type StoredItem = typeof reviewItem.$inferSelect & ReviewItem;

export function toReview(row: typeof review.$inferSelect): StoredReview {
  return { ...row, repeats: row.nextAt !== null };
}

export function oneReview(id: string): Fact<StoredReview | undefined> {
  return ({ db, organizationId }) => {
    const where = and(eq(review.id, id), eq(review.organizationId, organizationId));
    return rowsFact(db.select().from(review).where(where), versionsOf(review, where), ([row]) => row && toReview(row));
  };
}

/** The review's id if it is this organization's, and otherwise NULL. */
function ownReviewId(id: string, { organizationId }: Scope): SQL {
  return sql`(select id from review where id = ${id} and organization_id = ${organizationId})`;
}

function itemsQuery(scope: Scope, where: SQL | undefined, limit: number): Select<StoredItem[]> {
  const current =
    sql`(select json_object('memberId', member.id, 'role', member.role, 'until', member.role_until) from member
    where member.organization_id = review_item.organization_id and member.user_id = review_item.user_id)`
      .mapWith((json): ReviewItem["current"] => JSON.parse(json))
      .as("current_member");
  return scope.db
    .select({ ...getTableColumns(reviewItem), current })
    .from(reviewItem)
    .where(where)
    .orderBy(reviewItem.nameKey, reviewItem.userId)
    .limit(limit);
}

export interface Stretch {
  show?: string | undefined;
  after?: { nameKey: string; userId: string } | undefined;
  limit?: number;
}

function inStretch(reviewId: string, { show, after }: Stretch, scope: Scope): SQL | undefined {
  return and(
    eq(reviewItem.reviewId, ownReviewId(reviewId, scope)),
    show ? eq(reviewItem.decision, show) : eq(reviewItem.organizationId, scope.organizationId),
    after && sql`(name_key, user_id) > (${after.nameKey}, ${after.userId})`,
  );
}

/** Those who are to be changed or removed, and those who decided that. */
export function involvedIn(reviewId: string, stretch: Stretch = {}): Fact<StoredMember[]> {
  return membersWhere((scope) =>
    inArray(
      member.userId,
      sql`(select person.value from (select user_id, decision, verdict from review_item where ${inStretch(reviewId, stretch, scope)}
          order by name_key, user_id limit ${stretch.limit ?? -1}) item, json_each(json_array(item.user_id, verdict ->> '$.decidedBy.userId')) person
        where decision in ('change', 'remove'))`,
    ),
  );
}

/** By name. Any decision shows in the review's revision, and any change of a member in their version. */
export function itemsOf(reviewId: string, stretch: Stretch = {}): Fact<StoredItem[]> {
  return (scope) => {
    const members = versionsOf(
      member,
      sql`organization_id = ${scope.organizationId}
        and user_id in (select user_id from review_item where review_id = ${ownReviewId(reviewId, scope)})`,
    );
    const fingerprint = sql`json_array((select revision from review where id = ${reviewId}), ${members})`;
    return rowsFact(
      itemsQuery(scope, inStretch(reviewId, stretch, scope), stretch.limit ?? -1),
      fingerprint,
      (rows) => rows,
    );
  };
}

export function itemsAbout(reviewId: string, userIds: (scope: Scope) => SQL): Fact<StoredItem[]> {
  return (scope) => {
    const where = and(
      eq(reviewItem.reviewId, ownReviewId(reviewId, scope)),
      inArray(reviewItem.userId, userIds(scope)),
    );
    const fingerprint = sql`(select sum(version) from review_item where ${where})`;
    return rowsFact(itemsQuery(scope, where, -1), fingerprint, (rows) => rows);
  };
}

export function completionFacts(
  reviewId: string,
): Facts<Omit<ReviewFacts, "review" | "items"> & { review: StoredReview | undefined; items: StoredItem[] }> {
  // What hangs off them is read within the organization, and a second check of that would pass D1's 100 parameters.
  const acted = (): SQL =>
    sql`(select user_id from review_item where review_id = ${reviewId} and decision in ('change', 'remove'))`;
  return {
    review: oneReview(reviewId),
    items: itemsOf(reviewId),
    members: involvedIn(reviewId),
    dependents: dependentsOfAll(acted),
  };
}

export function roomFacts(
  roleKeys: string[] | undefined,
  reviewerIds: string[],
): Facts<Omit<ReviewRoom, "limits"> & { named: StoredMember[] }> {
  return {
    members: valueFact(
      ({ organizationId }) => sql`(select coalesce(sum(members), 0) from member_count
        where organization_id = ${organizationId} and department_id = '' and role in ${listOf(roleKeys?.filter(Boolean) ?? [""])})`,
      Number,
    ),
    held: valueFact(
      ({
        organizationId,
      }) => sql`(select json_object('all', count(*), 'open', count(*) - count(completed_at)) from review
        where organization_id = ${organizationId})`,
      (json): ReviewRoom["held"] => JSON.parse(String(json)),
    ),
    named: membersWhere(() => inArray(member.userId, listOf(reviewerIds))),
  };
}
