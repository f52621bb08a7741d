import { createExecutionContext, createMessageBatch, getQueueResult } from "cloudflare:test";
import { env } from "cloudflare:workers";
import { expect, vi } from "vitest";
import worker from "../local/index.ts";
import { enqueuePending } from "../outbox/queue.ts";
import { recordNotices } from "../outbox/record-notices.ts";
import { send } from "./requests.ts";
import { rows } from "./team.ts";

/** For what happens after the response, by way of the real follower and queue. */
export const eventually = (read) => expect.poll(read, { timeout: 20_000, interval: 25 });

export const mailTo = async ({ email }) =>
  (await send(`/api/dev/mail?${new URLSearchParams({ to: email })}`)).body.items;

export const setOutage = ({ email }, code) => send("/api/dev/mail/outage", { body: { to: email, code } });

export const deliveriesOf = (team) =>
  rows("select * from delivery where organization_id = ? order by seq, address", team.id);

/** Waits until the follower has reached the end of the trail and nothing is owed but digests. */
export async function settled(team) {
  const behind = `select (select max(seq) from audit_entry where organization_id = ?1)
      - coalesce((select seq from trail_cursor where organization_id = ?1), 0)
      + (select count(*) from delivery where organization_id = ?1 and status = 'pending' and (kind <> 'digest' or due_at = 0)) owed`;
  await eventually(async () => (await rows(behind, team.id))[0].owed).toBe(0);
}

export const makeDue = (team) =>
  rows("update delivery set due_at = 0, overdue_at = 0 where organization_id = ? and status = 'pending'", team.id);

/** Sends now whatever is waiting for its time. */
export async function sendDigests(team) {
  await settled(team);
  await makeDue(team);
  await enqueuePending(env);
  await settled(team);
}

/** Does the follower's work for writes that were `unfollowed`, under other settings, and hands nothing to the queue. */
export async function recordOwed(team, options = { env }) {
  await recordNotices(options.env, team.id, Number.MAX_SAFE_INTEGER);
  await rows("update delivery set overdue_at = ? where organization_id = ?", Number.MAX_SAFE_INTEGER, team.id);
  return deliveriesOf(team);
}

/** Promotes `team.member` while mail to them is refused, and returns the failed delivery. */
export async function failDelivery(team) {
  await setOutage(team.member, "E_RECIPIENT_SUPPRESSED");
  await team.changeRole(team.owner, team.member, "admin");
  await settled(team);
  await setOutage(team.member, null);
  return (await deliveriesOf(team)).find(({ status }) => status === "failed");
}

/** Hands the consumer one batch, as the queue would. Answers, for each message, "done" or the wait that it asks for. */
export async function deliverAll(ids, options = { env }) {
  const messages = ids.map((id, index) => ({ id: String(index), timestamp: new Date(), attempts: 1, body: { id } }));
  const batch = createMessageBatch("rolecall-deliveries", messages);
  const retries = batch.messages.map((message) => vi.spyOn(message, "retry"));
  await worker.queue(batch, options.env);
  const { explicitAcks } = await getQueueResult(batch, createExecutionContext());
  return retries.map((retry, index) => (explicitAcks.includes(String(index)) ? "done" : retry.mock.calls[0][0]));
}

/** Tries a delivery now, whenever it was due. */
export async function tryNow(id, options) {
  await rows("update delivery set due_at = 0 where id = ?", id);
  return (await deliverAll([id], options))[0];
}
