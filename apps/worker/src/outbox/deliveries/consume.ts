import type { DeliveryMessage, Env } from "../../lib/env.ts";
import { describeError, log } from "../../lib/log.ts";
import { claim, type Delivery, giveUp, markSent, release } from "./attempts.ts";
import { sendInvitation } from "./send-invitation.ts";
import { noticeSender } from "./send-notice.ts";
import { sendWebhook } from "./send-webhook.ts";

type Try = Message<DeliveryMessage>;

const maxDelaySeconds = 12 * 60 * 60;
/** Mail is given up after four and a half hours. Webhooks, and mail over the daily quota, use all the queue's retries: three days. */
const mailAttempts = 9;

/** Errors that waiting does not cure. */
const permanentErrors = ["WEBHOOK_DISABLED", "E_RECIPIENT_SUPPRESSED", "E_RECIPIENT_NOT_ALLOWED", "E_VALIDATION_ERROR"];

const delayOf = ({ attempts }: Try): number => Math.min(5 * 3 ** (attempts - 1), maxDelaySeconds);

/** Acknowledges the messages once `work` is done, unless it answers false or fails: then they come again. */
async function settle(messages: Try[], work: () => Promise<unknown>): Promise<void> {
  const outcome = await work().catch((error: unknown) => {
    log("error", "delivery.interrupted", {
      deliveryIds: messages.map(({ body }) => body.id),
      error: describeError(error),
    });
    return false;
  });
  for (const message of messages) {
    if (outcome === false) message.retry({ delaySeconds: delayOf(message) });
    else message.ack();
  }
}

/** Answers false if it should be tried again. */
async function recordFailure(env: Env, { id, webhookId }: Delivery, message: Try, error: unknown): Promise<boolean> {
  log("warn", "delivery.failed", { deliveryId: id, error: describeError(error) });
  // Admins see this, so it is the binding's code and never a message that might hold SQL.
  const code = error instanceof Error && "code" in error ? String(error.code) : null;
  await release(env, id, code, delayOf(message));
  const mayWait = webhookId !== null || code === "E_DAILY_LIMIT_EXCEEDED" || message.attempts < mailAttempts;
  if (mayWait && !permanentErrors.includes(code ?? "")) return false;
  await giveUp(env, id);
  return true;
}

/** Sends them side by side, and records in one write those that went. */
async function sendTogether(env: Env, tries: [Delivery, Try][]): Promise<void> {
  const sendNotice = noticeSender(
    env,
    tries.map(([{ id }]) => id),
  );
  const send = (pending: Delivery): Promise<void> =>
    pending.webhookId
      ? sendWebhook(env, pending)
      : pending.kind === "invitation"
        ? sendInvitation(env, pending)
        : sendNotice(pending);
  const sent: Try[] = [];
  await Promise.all(
    tries.map(([pending, message]) =>
      send(pending).then(
        () => sent.push(message),
        (error: unknown) => settle([message], () => recordFailure(env, pending, message, error)),
      ),
    ),
  );
  await settle(sent, () =>
    markSent(
      env,
      sent.map(({ body }) => body.id),
    ),
  );
}

/** The queue retries with growing waits, then moves a message to the dead-letter queue, which lands here too. */
export async function consumeDeliveries(batch: MessageBatch<DeliveryMessage>, env: Env): Promise<void> {
  const messages = [...batch.messages];
  if (batch.queue.endsWith("-dead")) {
    await Promise.all(messages.map((message) => settle([message], () => giveUp(env, message.body.id))));
    return;
  }
  const claimed = claim(
    env,
    messages.map(({ body }) => body.id),
  );
  const tries = (await claimed.catch(() => [])).map((pending): [Delivery, Try] => [
    pending,
    messages.find(({ body }) => body.id === pending.id) as Try,
  ]);
  // The others are sent already or being sent, unless the claim itself failed.
  await settle(
    messages.filter((message) => !tries.some(([, taken]) => taken === message)),
    () => claimed,
  );
  // An endpoint may take seconds to answer, and nothing else should wait for it.
  const groups = Map.groupBy(tries, ([{ id, webhookId }]) => (webhookId ? id : "mail"));
  await Promise.all([...groups.values()].map((group) => sendTogether(env, group)));
}
