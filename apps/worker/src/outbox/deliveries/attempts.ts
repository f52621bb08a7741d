// What D1 records of each try at a delivery.

import { and, eq, getTableColumns, inArray, lte, sql } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { countMail, dayOf } from "../../db/mail-count.ts";
import { allMail, delivery, mailCount } from "../../db/schema.ts";
import { listOf, runAll } from "../../db/statements.ts";
import { followerOf } from "../../engine/nudge.ts";
import type { Env } from "../../lib/env.ts";
import { retryingTransient } from "../../lib/transient.ts";
import { graceMs, isPendingDelivery } from "../queue.ts";
import type { Setback } from "./schedule.ts";

/** Whose share of the day's mail it takes: its organization's, or that of the person who made it, so that making more does not help. */
const payer = sql<string>`coalesce((select created_by from organization where id = delivery.organization_id), delivery.organization_id)`;

export type Delivery = typeof delivery.$inferSelect & { payer: string };

const claimMs = 60_000;
const clockSkewMs = 1000;

/** Today's mail, by payer and under `allMail`. */
export type MailCounts = Map<string, number>;

/** Takes those that are owed and due, and that nobody else is sending. */
export async function claim(env: Env, ids: string[]): Promise<{ claimed: Delivery[]; mailToday: MailCounts }> {
  const db = connect(env.DB);
  const now = Date.now();
  const named = inArray(delivery.id, listOf(ids));
  const [claimed, counts] = await db.batch([
    db
      .update(delivery)
      .set({
        claimedUntil: now + claimMs,
        overdueAt: now + claimMs,
        reminders: 0,
        firstTriedAt: sql`coalesce(first_tried_at, ${now})`,
        lastAttemptAt: now,
        attempts: sql`attempts + 1`,
      })
      .where(and(named, isPendingDelivery, lte(delivery.claimedUntil, now), lte(delivery.dueAt, now + clockSkewMs)))
      .returning({ ...getTableColumns(delivery), payer: payer.as("payer") }),
    db
      .select()
      .from(mailCount)
      .where(
        sql`day = ${dayOf(now)} and organization_id in (select ${allMail} union all select ${payer} from delivery where ${named})`,
      ),
  ]);
  return { claimed, mailToday: new Map(counts.map(({ organizationId, mails }) => [organizationId, mails])) };
}

/** `mailed` are those among them for which a mail went out. */
export async function markSent(env: Env, done: Delivery[], mailed: Delivery[]): Promise<void> {
  if (done.length === 0) return;
  const ids = listOf(done.map(({ id }) => id));
  // A failure here would send them all again.
  await retryingTransient(() =>
    runAll(env.DB, [
      sql`update delivery set status = 'sent', error = null, claimed_until = 0 where id in ${ids}`,
      ...(mailed.length > 0 ? [countMail(mailed.map((each) => each.payer))] : []),
    ]),
  );
}

/** `hasMessage` says that a queue message will come back for it. Otherwise the sweep sends one when it is due. */
export async function postpone(
  env: Env,
  id: string,
  { code, untried }: Setback,
  dueAt: number,
  hasMessage: boolean,
): Promise<void> {
  await connect(env.DB)
    .update(delivery)
    .set({
      claimedUntil: 0,
      dueAt,
      overdueAt: dueAt + (hasMessage ? graceMs : 0),
      error: code,
      attempts: sql`attempts - ${untried ? 1 : 0}`,
    })
    .where(eq(delivery.id, id));
}

export async function giveUp(env: Env, id: string, { code }: Setback): Promise<void> {
  const [failed] = await connect(env.DB)
    .update(delivery)
    .set({ status: "failed", error: code, claimedUntil: 0 })
    .where(and(eq(delivery.id, id), isPendingDelivery))
    .returning();
  if (failed) await followerOf(env, failed.organizationId).tellOfNotices();
}
