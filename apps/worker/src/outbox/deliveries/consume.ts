import { hasMailLeft } from "@repo/policy";
import { overMailQuota, startOfNextDay } from "../../db/mail-count.ts";
import { allMail } from "../../db/schema.ts";
import type { DeliveryMessage, Env } from "../../lib/env.ts";
import { configurationOf } from "../../lib/env.ts";
import { describeError, log } from "../../lib/log.ts";
import { claim, type Delivery, giveUp, type MailCounts, markSent, postpone } from "./attempts.ts";
import { nextTry, setbackError, toSetback } from "./schedule.ts";
import { sendInvitation } from "./send-invitation.ts";
import { noticeSender } from "./send-notice.ts";
import { sendWebhook } from "./send-webhook.ts";

type Reminder = Message<DeliveryMessage>;

/** For a longer wait the message is dropped, and the sweep sends a new one. */
const longestQueueWaitMs = 60_000;

/** Answers the seconds after which its message should come again, if it should. */
async function recordSetback(env: Env, pending: Delivery, error: unknown): Promise<number | undefined> {
  const setback = toSetback(error);
  const { id: deliveryId, kind, organizationId, seq, webhookId } = pending;
  if (!setback.untried)
    log("warn", "delivery.failed", { deliveryId, kind, organizationId, seq, webhookId, error: describeError(error) });
  const now = Date.now();
  const dueAt = nextTry(pending, setback, now);
  if (dueAt === undefined) return giveUp(env, pending.id, setback).then(() => undefined);
  const isSoon = dueAt - now <= longestQueueWaitMs;
  await postpone(env, pending.id, setback, dueAt, isSoon);
  return isSoon ? Math.ceil((dueAt - now) / 1000) : undefined;
}

/** Counts one more mail, or throws if the day's share is spent. */
function takeMailShare(env: Env, today: MailCounts, { payer }: Delivery): void {
  const sent = { inAll: today.get(allMail) ?? 0, byOrganization: today.get(payer) ?? 0 };
  if (!hasMailLeft(configurationOf(env).limits, sent))
    throw setbackError({ code: overMailQuota, notBefore: startOfNextDay(Date.now()), untried: true });
  today.set(allMail, sent.inAll + 1).set(payer, sent.byOrganization + 1);
}

/** Sends them side by side, and records in one write those that went. Answers the waits of those that did not. */
async function sendTogether(
  env: Env,
  group: Delivery[],
  mailToday: MailCounts,
): Promise<Map<string, number | undefined>> {
  const sendNotice = noticeSender(
    env,
    group.map(({ id }) => id),
  );

  /** Answers whether a mail went out. One that has become pointless does not. */
  async function send(pending: Delivery): Promise<boolean> {
    if (pending.webhookId) return sendWebhook(env, pending).then(() => false);
    takeMailShare(env, mailToday, pending);
    return pending.kind === "invitation" ? sendInvitation(env, pending) : sendNotice(pending);
  }

  const outcomes = await Promise.allSettled(group.map(send));
  const done = group.filter((_, index) => outcomes[index]?.status === "fulfilled");
  const mailed = group.filter((_, index) => outcomes[index]?.status === "fulfilled" && outcomes[index].value);
  await markSent(env, done, mailed);
  const waits = new Map<string, number | undefined>();
  for (const [index, pending] of group.entries()) {
    const outcome = outcomes[index];
    if (outcome?.status === "rejected") waits.set(pending.id, await recordSetback(env, pending, outcome.reason));
  }
  return waits;
}

async function deliver(env: Env, messages: readonly Reminder[]): Promise<void> {
  const { claimed, mailToday } = await claim(
    env,
    messages.map(({ body }) => body.id),
  );
  // An endpoint may take seconds to answer, and nothing else should wait for it.
  const groups = Map.groupBy(claimed, ({ id, webhookId }) => (webhookId ? id : "mail"));
  const results = await Promise.allSettled([...groups.values()].map((group) => sendTogether(env, group, mailToday)));
  const waits = new Map(results.flatMap((result) => (result.status === "fulfilled" ? [...result.value] : [])));
  for (const message of messages) {
    const delaySeconds = waits.get(message.body.id);
    // Of several copies, one comes back.
    waits.delete(message.body.id);
    if (delaySeconds === undefined) message.ack();
    else message.retry({ delaySeconds });
  }
  for (const result of results) if (result.status === "rejected") logInterruption(result.reason);
}

function logInterruption(error: unknown): void {
  log("error", "delivery.interrupted", { error: describeError(error) });
}

/** A message may be dropped at any point: the sweep sends another for whatever D1 says is still owed. */
export async function consumeDeliveries({ messages }: MessageBatch<DeliveryMessage>, env: Env): Promise<void> {
  await deliver(env, messages).catch((error: unknown) => {
    logInterruption(error);
    for (const message of messages)
      message.retry({ delaySeconds: Math.ceil(5 * message.attempts * (1 + Math.random())) });
  });
}
