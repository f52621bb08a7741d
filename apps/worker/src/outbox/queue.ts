import { and, inArray, lte, type SQL, sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { delivery } from "../db/schema.ts";
import { inBackground } from "../lib/background.ts";
import type { Env } from "../lib/env.ts";
import { failure } from "../lib/errors.ts";

/** How late a first queue message may be before it is taken for lost. A needless second one is harmless. */
export const graceMs = 30_000;

/** Written out, because SQLite uses a partial index only for a literal. */
export const isPendingDelivery = sql`${delivery.status} = 'pending'`;

const queueBatchSize = 100;
const maxBatches = 100;

/** A long backlog is the likelier cause of each further delay, so the grace grows, to half an hour. */
const nextGraceMs = sql`${graceMs} << (2 * min(reminders, 3))`;
/** Beyond this many, an organization's messages are spread out, so that other tenants' get in between. */
const messagesPerSecond = 100;

/** Hands the queue every delivery that has come due, or whose message seems lost. */
export async function enqueuePending(env: Env): Promise<void> {
  const db = connect(env.DB);
  const handedOver = new Map<string, number>();
  for (let batch = 0; batch < maxBatches; batch++) {
    const overdue = db
      .select({ id: delivery.id })
      .from(delivery)
      .where(and(isPendingDelivery, lte(delivery.overdueAt, Date.now())))
      .limit(queueBatchSize);
    const taken = await db
      .update(delivery)
      .set({ overdueAt: sql`${Date.now() + batch * 1000} + (${nextGraceMs})`, reminders: sql`reminders + 1` })
      .where(inArray(delivery.id, overdue))
      .returning({ id: delivery.id, organizationId: delivery.organizationId });
    const messages = taken.map(({ id, organizationId }) => {
      const earlier = handedOver.get(organizationId) ?? 0;
      handedOver.set(organizationId, earlier + 1);
      return { body: { id }, delaySeconds: Math.floor(earlier / messagesPerSecond) };
    });
    if (messages.length > 0) await env.DELIVERIES.sendBatch(messages);
    if (messages.length < queueBatchSize) return;
  }
}

/** Makes a delivery owed again, at once. */
export async function sendAgain(env: Env, where: SQL | undefined): Promise<void> {
  const revived = await connect(env.DB)
    .update(delivery)
    .set({ status: "pending", dueAt: Date.now(), overdueAt: 0, firstTriedAt: null, reminders: 0 })
    .where(where)
    .returning({ id: delivery.id });
  if (revived.length === 0) throw failure("DELIVERY_NOT_FOUND");
  inBackground("enqueue", () => enqueuePending(env));
}
