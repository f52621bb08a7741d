import { productTrailId } from "../db/schema.ts";
import { inBackground } from "../lib/background.ts";
import type { Env, FollowerApi } from "../lib/env.ts";
import { memoizeWeak } from "../lib/memoize-weak.ts";
import { retryingTransient } from "../lib/transient.ts";

export function followerOf(env: Env, organizationId: string): DurableObjectStub<FollowerApi> {
  return env.FOLLOWER.getByName(organizationId);
}

/** Each try takes a new stub, since one that has thrown stays broken. */
export function askFollower<Answer>(
  env: Env,
  organizationId: string,
  ask: (follower: DurableObjectStub<FollowerApi>) => PromiseLike<Answer>,
): Promise<Answer> {
  return retryingTransient(async () => ask(followerOf(env, organizationId)));
}

/** A lone change is told at once. Within a stream of them, which the follower would gather anyway, a nudge waits longer. */
const gatherMs = { alone: 20, inStream: 200 };

/** Since when a nudge has been waiting to leave, by organization. */
const waitingNudges = memoizeWeak(
  (_followers: Env["FOLLOWER"]) => new Map<string, { since: number; changes: number }>(),
);

async function sendAfterGathering(env: Env, organizationId: string, waiting: { changes: number }): Promise<void> {
  await scheduler.wait(gatherMs.alone);
  if (waiting.changes > 1) await scheduler.wait(gatherMs.inStream);
  waitingNudges(env.FOLLOWER).delete(organizationId);
  await askFollower(env, organizationId, (follower) => follower.nudge(organizationId));
}

/** A nudge may be lost: the trail is the outbox, and the sweep reads it too. */
export function nudge(env: Env, organizationId: string): void {
  const earlier = waitingNudges(env.FOLLOWER).get(organizationId);
  // One that has yet to leave tells of this change too. One that is a second late went down with its request.
  if (earlier && Date.now() - earlier.since < 1000) {
    earlier.changes++;
    return;
  }
  const waiting = { since: Date.now(), changes: 1 };
  waitingNudges(env.FOLLOWER).set(organizationId, waiting);
  inBackground("nudge", () => sendAfterGathering(env, organizationId, waiting));
}

/** After anything that may have changed a user, whose entry a trigger writes. */
export function nudgeProductTrail(env: Env): void {
  if (env.ROLECALL_PRODUCT_KEY) nudge(env, productTrailId);
}
