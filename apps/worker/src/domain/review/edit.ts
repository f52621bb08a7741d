import type { Inputs } from "@repo/contract";
import { decideRepeating, decideReviewDeletion } from "@repo/policy";
import { sql } from "drizzle-orm";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { itemsAbout, oneReview } from "./facts.ts";
import { repeatsOf } from "./start.ts";

export async function updateReview(
  call: Call,
  { organizationId, reviewId, repeat }: Inputs["reviews"]["update"],
): Promise<void> {
  await write(call, {
    organizationId,
    requires: "member:update",
    attempt: { action: "review.updated" },
    facts: { review: oneReview(reviewId) },
    decide: (context, { review }) => decideRepeating(context, review, repeatsOf(repeat)),
  });
}

export async function deleteReview(call: Call, { reviewId, ...input }: Inputs["reviews"]["delete"]): Promise<void> {
  await write(call, {
    ...input,
    requires: "member:update",
    attempt: { action: "review.deleted" },
    facts: { review: oneReview(reviewId), own: itemsAbout(reviewId, ({ userId }) => sql`(${userId})`) },
    decide: (context, { review, own }) => decideReviewDeletion(context, review, own[0]?.verdict?.decision ?? null),
  });
}
