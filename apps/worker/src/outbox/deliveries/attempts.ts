// What D1 records of each try at a delivery.

import { and, eq, inArray, lte, sql } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { delivery } from "../../db/schema.ts";
import { listOf } from "../../db/statements.ts";
import { followerOf } from "../../engine/nudge.ts";
import type { Env } from "../../lib/env.ts";
import { graceMs, isPendingDelivery } from "../queue.ts";

export type Delivery = typeof delivery.$inferSelect;

const claimMs = 60_000;

/** Takes those that are still owed, and that nobody else is sending. */
export function claim(env: Env, ids: string[]): Promise<Delivery[]> {
  const now = Date.now();
  return connect(env.DB)
    .update(delivery)
    .set({ claimedUntil: now + claimMs, overdueAt: now + claimMs, lastAttemptAt: now, attempts: sql`attempts + 1` })
    .where(and(inArray(delivery.id, listOf(ids)), isPendingDelivery, lte(delivery.claimedUntil, now)))
    .returning();
}

export async function markSent(env: Env, ids: string[]): Promise<void> {
  if (ids.length === 0) return;
  await connect(env.DB)
    .update(delivery)
    .set({ status: "sent", error: null, claimedUntil: 0 })
    .where(inArray(delivery.id, listOf(ids)));
}

export async function release(env: Env, id: string, error: string | null, delaySeconds: number): Promise<void> {
  const overdueAt = Date.now() + delaySeconds * 1000 + graceMs;
  await connect(env.DB).update(delivery).set({ claimedUntil: 0, overdueAt, error }).where(eq(delivery.id, id));
}

export async function giveUp(env: Env, id: string): Promise<void> {
  const [failed] = await connect(env.DB)
    .update(delivery)
    .set({ status: "failed" })
    .where(and(eq(delivery.id, id), isPendingDelivery))
    .returning();
  if (failed) await followerOf(env, failed.organizationId).tellOfNotices();
}
