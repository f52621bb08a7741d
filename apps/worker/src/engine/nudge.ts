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

const gatherMs = 20;

/** Since when a nudge has been waiting to leave, by organization. */
const waitingNudges = memoizeWeak((_followers: Env["FOLLOWER"]) => new Map<string, number>());

/** A nudge may be lost: the trail is the outbox, and the sweep reads it too. */
export function nudge(env: Env, organizationId: string): void {
  const waiting = waitingNudges(env.FOLLOWER);
  // One that has yet to leave tells of this change too. One that is a second late went down with its request.
  if (Date.now() - (waiting.get(organizationId) ?? 0) < 1000) return;
  waiting.set(organizationId, Date.now());
  inBackground("nudge", async () => {
    await scheduler.wait(gatherMs);
    waiting.delete(organizationId);
    await askFollower(env, organizationId, (follower) => follower.nudge(organizationId));
  });
}

/** After anything that may have changed a user, whose entry a trigger writes. */
export function nudgeProductTrail(env: Env): void {
  if (env.ROLECALL_PRODUCT_KEY) nudge(env, productTrailId);
}
