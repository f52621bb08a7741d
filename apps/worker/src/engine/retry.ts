import { type Actor, personOf } from "@repo/policy";
import { failure } from "../lib/errors.ts";
import { enforceRateLimit } from "../lib/rate-limits.ts";
import type { Call } from "./call.ts";
import { commit, type Plan } from "./commit.ts";
import { withinSeats } from "./seats.ts";

/** Every collision has a winner, so only dozens of simultaneous writes to one member get this far. */
const maxAttempts = 40;

/** Loads and decides with `prepare`, commits its plan, and starts again for as long as the guard raises. */
export async function untilCommitted<Result>(
  call: Call,
  prepare: () => Promise<{ plan: Plan; result: Result }>,
): Promise<Result & { seq: number | null }> {
  for (let attempt = 1; attempt <= maxAttempts; attempt++) {
    const { plan, result } = await prepare();
    if (attempt === 1) await enforceWriteLimit(call, plan.actor, plan.parts[0]?.organization.id);
    const seated = await withinSeats(call, plan);
    const outcome = seated === "stale" ? seated : await commit(call, seated);
    if (outcome !== "stale") return { ...result, ...outcome };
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
