import type { Inputs, Outputs, ReviewView } from "@repo/contract";
import { and, desc, eq, sql } from "drizzle-orm";
import * as z from "zod";
import { review } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { load } from "../../engine/load.ts";
import { read } from "../../engine/read.ts";
import { failure } from "../../lib/errors.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { involvedIn, itemsOf, oneReview, toReview } from "./facts.ts";
import { viewItems, viewReview } from "./view.ts";

export async function listReviews(call: Call, input: Inputs["reviews"]["list"]): Promise<Outputs["reviews"]["list"]> {
  const cursor = readCursor(input.cursor, z.object({ at: z.int(), id: z.string() }));
  const { results, ...context } = await load(call, { ...input, requires: "audit:read" }, ({ db, organizationId }) => [
    db
      .select()
      .from(review)
      .where(
        and(eq(review.organizationId, organizationId), cursor && sql`(started_at, id) < (${cursor.at}, ${cursor.id})`),
      )
      .orderBy(desc(review.startedAt), desc(review.id))
      .limit(input.limit + 1),
  ]);
  const { rows, nextCursor } = cutPage(results[0], input.limit, ({ startedAt, id }) => ({
    at: startedAt.getTime(),
    id,
  }));
  return { items: rows.map((row) => viewReview(context, toReview(row))), nextCursor };
}

export async function getReview(call: Call, input: Inputs["reviews"]["get"]): Promise<ReviewView> {
  const { values, ...context } = await read(
    call,
    { ...input, requires: "audit:read" },
    { found: oneReview(input.reviewId) },
  );
  if (!values.found) throw failure("REVIEW_NOT_FOUND");
  return viewReview(context, values.found);
}

export async function listItems(
  call: Call,
  { reviewId, show, limit, ...input }: Inputs["reviews"]["listItems"],
): Promise<Outputs["reviews"]["listItems"]> {
  const after = readCursor(input.cursor, z.object({ nameKey: z.string(), userId: z.string() }));
  const stretch = { show, after, limit: limit + 1 };
  const { values, ...context } = await read(
    call,
    { ...input, requires: "member:update" },
    { found: oneReview(reviewId), items: itemsOf(reviewId, stretch), members: involvedIn(reviewId, stretch) },
  );
  if (!values.found) throw failure("REVIEW_NOT_FOUND");
  const { rows, nextCursor } = cutPage(values.items, limit, ({ nameKey, userId }) => ({ nameKey, userId }));
  return { items: viewItems(context, values.found, rows, values.members), nextCursor };
}
