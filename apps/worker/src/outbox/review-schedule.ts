// What happens to access reviews with nobody asking: reminders, and the next review of a series.

import { limits } from "@repo/contract";
import { nextInSeries, reviewReminded } from "@repo/policy";
import { eq, sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { review as reviewTable } from "../db/schema.ts";
import { oneReview, roomFacts } from "../domain/review/facts.ts";
import { writeAsSystem } from "../engine/as-system.ts";
import type { Env } from "../lib/env.ts";

interface Due {
  id: string;
  organizationId: string;
}

/** Those of a deleted organization wait, since it may be restored. */
function findDue(env: Env, column: "remind_at" | "next_at", limit: number): Promise<Due[]> {
  return connect(env.DB).all<Due>(sql`select id, organization_id organizationId from review
    where ${sql.raw(column)} <= ${Date.now()} and (select deleted_at from organization where id = organization_id) is null limit ${limit}`);
}

export async function remindReviewers(env: Env): Promise<void> {
  for (const { id, organizationId } of await findDue(env, "remind_at", 20)) {
    await writeAsSystem(env, {
      organizationId,
      facts: { review: oneReview(id) },
      decide: (_organization, { review }) => (review?.remindAt ? [reviewReminded(review)] : []),
    });
  }
}

export async function repeatReviews(env: Env): Promise<void> {
  for (const { id, organizationId } of await findDue(env, "next_at", 5)) {
    // A review's roles and reviewers never change, so they can be read ahead of the write.
    const [terms] = await connect(env.DB).select().from(reviewTable).where(eq(reviewTable.id, id));
    const [roleKeys, reviewerIds] = [
      terms?.roles?.map(({ key }) => key),
      terms?.reviewers?.map(({ userId }) => userId),
    ];
    await writeAsSystem(env, {
      organizationId,
      facts: { review: oneReview(id), ...roomFacts(roleKeys, reviewerIds ?? []) },
      decide: (_organization, { review, ...room }) => {
        const now = new Date();
        return review?.nextAt && review.nextAt <= now
          ? nextInSeries(review, crypto.randomUUID(), { ...room, limits }, now)
          : [];
      },
    });
  }
}
