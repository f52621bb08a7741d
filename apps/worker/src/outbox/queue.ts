import { and, inArray, lte, type SQL, sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { delivery } from "../db/schema.ts";
import { inBackground } from "../lib/background.ts";
import type { Env } from "../lib/env.ts";
import { failure } from "../lib/errors.ts";

/** How late a queue message may be before it is taken for lost. A needless second one is harmless. */
export const graceMs = 30_000;

/** Written out, because SQLite uses a partial index only for a literal. */
export const isPendingDelivery = sql`${delivery.status} = 'pending'`;

const queueBatchSize = 100;
const maxBatches = 100;

/** Hands the queue every delivery that is new, or whose message seems lost. */
export async function enqueuePending(env: Env): Promise<void> {
  const db = connect(env.DB);
  for (let batch = 0; batch < maxBatches; batch++) {
    const overdue = db
      .select({ id: delivery.id })
      .from(delivery)
      .where(and(isPendingDelivery, lte(delivery.overdueAt, Date.now())))
      .limit(queueBatchSize);
    const taken = await db
      .update(delivery)
      .set({ overdueAt: Date.now() + graceMs })
      .where(inArray(delivery.id, overdue))
      .returning({ id: delivery.id });
    if (taken.length > 0) await env.DELIVERIES.sendBatch(taken.map((body) => ({ body })));
    if (taken.length < queueBatchSize) return;
  }
}

/** Makes a delivery owed again, at once. */
export async function sendAgain(env: Env, where: SQL | undefined): Promise<void> {
  const revived = await connect(env.DB)
    .update(delivery)
    .set({ status: "pending", overdueAt: 0 })
    .where(where)
    .returning({ id: delivery.id });
  if (revived.length === 0) throw failure("DELIVERY_NOT_FOUND");
  inBackground("enqueue", () => enqueuePending(env));
}
