import { env } from "cloudflare:workers";
import { expect, test, vi } from "vitest";
import { stopClockAt } from "../../testing/clock.ts";
import { unfollowed } from "../../testing/d1.ts";
import { addWebhook } from "../../testing/integrations.ts";
import {
  deliverAll,
  deliveriesOf,
  eventually,
  mailTo,
  makeDue,
  recordOwed,
  setOutage,
  tryNow,
} from "../../testing/mail.ts";
import { makeTeam, rows } from "../../testing/team.ts";
import { enqueuePending } from "../queue.ts";

const hourMs = 3_600_000;

/** An endpoint, and `count` changes that are owed to it and to the member, but not yet in any queue. */
async function owing(count) {
  const team = await makeTeam({ owner: "owner", member: "member" });
  const hook = await addWebhook(team);
  for (let turn = 0; turn < count; turn++)
    await team.changeRole(team.owner, team.member, turn % 2 ? "member" : "admin", unfollowed());
  const owed = await recordOwed(team);
  return { team, hook, events: owed.filter(({ kind }) => kind === "webhook").map(({ id }) => id) };
}

const answerWith = (respond) => vi.spyOn(globalThis, "fetch").mockImplementation(async (_url, init) => respond(init));

test("after an hour's outage of mail and of an endpoint, each delivery arrives once, with no burst of copies", async () => {
  const { team, events } = await owing(10);
  const start = Date.now();
  const isDown = () => Date.now() < start + hourMs;
  const posts = [];
  answerWith(({ headers }) => {
    posts.push({ id: headers["webhook-id"], arrived: !isDown() });
    return new Response(null, { status: isDown() ? 500 : 204 });
  });
  await setOutage(team.member, "E_DELIVERY_FAILED");
  await makeDue(team);
  const own = (await deliveriesOf(team)).map(({ id }) => id);

  // A queue that delivers each message three times, to as many consumers at once.
  let queue = [];
  const DELIVERIES = {
    sendBatch: async (batch) => queue.push(...batch.map(({ body }) => body.id).filter((id) => own.includes(id))),
  };
  stopClockAt(start);
  for (let minute = 0; minute <= 130; minute += 2) {
    vi.setSystemTime(start + minute * 60_000);
    if (minute === 60) await setOutage(team.member, null);
    await enqueuePending({ ...env, DELIVERIES });
    const ids = queue;
    const answers = ids.length > 0 ? await Promise.all([1, 2, 3].map(() => deliverAll(ids))) : [];
    queue = answers.flatMap((each) => ids.filter((_, index) => each[index] !== "done"));
    expect(queue.length).toBeLessThanOrEqual(own.length);
  }

  expect(
    posts
      .filter(({ arrived }) => arrived)
      .map(({ id }) => id)
      .sort(),
  ).toEqual(events.toSorted());
  expect(posts.length / events.length).toBeLessThan(12);
  expect(await mailTo(team.member)).toHaveLength(10);
  expect(new Set((await deliveriesOf(team)).map(({ status }) => status))).toEqual(new Set(["sent"]));
});

test.for(["600", new Date(Date.now() + 3 * hourMs).toUTCString()])(
  "Retry-After: %s rests the whole endpoint, until someone asks",
  async (wait) => {
    const { team, hook, events } = await owing(2);
    const posted = answerWith(() => new Response(null, { status: 429, headers: { "retry-after": wait } }));
    posted.mockClear();
    for (const id of events) await tryNow(id);
    expect(posted).toHaveBeenCalledTimes(1);
    const waiting = (await deliveriesOf(team)).filter(({ kind }) => kind === "webhook");
    expect(waiting.map(({ attempts, due_at }) => [attempts, due_at > Date.now() + 590_000])).toEqual([
      [1, true],
      [0, true],
    ]);

    await team.call(team.owner, "webhooks.redeliver", { webhookId: hook.id, deliveryId: events[1] });
    await eventually(() => posted.mock.calls.length).toBe(2);
  },
);

test("an endpoint that has failed for three days is switched off, but one success starts the count again", async () => {
  const { team, hook, events } = await owing(3);
  const failingFor = (hours) =>
    rows("update webhook set failing_since = ? where id = ?", Date.now() - hours * hourMs, hook.id);
  const disabled = async () => (await team.call(team.owner, "webhooks.list")).body.items[0].disabled;
  await failingFor(73);
  await tryNow(events[0]);
  answerWith(() => new Response(null, { status: 500 }));
  await tryNow(events[1]);
  expect(await disabled()).toBe(null);

  await failingFor(73);
  await tryNow(events[2]);
  expect(await disabled()).toBe("failing");
  expect((await team.entries()).at(-1)).toMatchObject({ action: "webhook.disabled", via: "system" });
});
