import { type Actor, personOf } from "@repo/policy";
import { failure } from "../lib/errors.ts";
import { enforceRateLimit } from "../lib/rate-limits.ts";
import { maxTransientTries } from "../lib/transient.ts";
import type { Call } from "./call.ts";
import { commit, lookForCommit, type Plan, tellFollowers } from "./commit.ts";
import { claimRightOfWay, yieldsFirst } from "./right-of-way.ts";
import { withinSeats } from "./seats.ts";

/** Every collision has a winner, so only dozens of simultaneous writes to one member get this far. */
const maxAttempts = 40;

interface Prepared<Result> {
  plan: Plan;
  result: Result;
}

/** Loads and decides with `prepare`, commits its plan, and starts again if the guard raises or D1 restarts. */
export async function untilCommitted<Result>(
  call: Call,
  prepare: () => Promise<Prepared<Result>>,
): Promise<Result & { seq: number | null }> {
  const commitId = crypto.randomUUID();
  const interrupted: Prepared<Result>[] = [];
  for (let attempt = 1; attempt <= maxAttempts; attempt++) {
    const [preparing] = await Promise.allSettled([prepare()]);

    // A commit whose connection broke may have landed since it was looked for, and be why this load is refused.
    const earlier = interrupted.at(-1);
    const seq = earlier ? await lookForCommit(call, earlier.plan, commitId) : null;
    if (earlier && seq !== null) {
      tellFollowers(call, earlier.plan);
      return { ...earlier.result, seq };
    }
    if (preparing.status === "rejected") throw preparing.reason;
    const { plan, result } = preparing.value;
    if (attempt === 1) await enforceWriteLimit(call, plan.actor, plan.parts[0]?.organization.id);

    const seated = (await yieldsFirst(plan)) ? "stale" : await withinSeats(call, plan);
    const outcome = seated === "stale" ? seated : await commit(call, seated, commitId);
    if (outcome === "stale") await claimRightOfWay(call, plan, attempt);
    else if ("seq" in outcome) return { ...result, ...outcome };
    else if (interrupted.push({ plan, result }) === maxTransientTries) throw outcome.interruption;
    await scheduler.wait(Math.random() * Math.min(attempt * 10, 200));
  }
  throw failure("BUSY", { data: { retryAfter: 1 } });
}

/** A person has one count. A service acts for every tenant, so it has one in each. */
export async function enforceWriteLimit(
  { env }: Call,
  actor: Actor,
  organizationId: string | undefined,
): Promise<void> {
  if (actor.kind === "system") return;
  await enforceRateLimit(env, "WRITE_LIMIT", personOf(actor)?.userId ?? `${actor.kind} ${organizationId}`);
}
