import { and, eq, sql } from "drizzle-orm";
import { member, organization } from "../db/schema.ts";
import { failure } from "../lib/errors.ts";
import { memoizeWeak } from "../lib/memoize-weak.ts";
import { enforceRateLimit } from "../lib/rate-limits.ts";
import { commit, type Guard, type Plan, type Source } from "./commit.ts";
import { allFacts, type Fact, type Facts, valueFact, versionsOf } from "./fact.ts";
import { hasLapsedRole } from "./organization-rows.ts";

/** Every collision has a winner, so only dozens of simultaneous writes to one member get this far. */
const maxAttempts = 40;

/** Loads and decides with `prepare`, commits its plan, and starts again for as long as the guard raises. */
export async function untilCommitted<Result>(
  call: Source,
  prepare: () => Promise<{ plan: Plan; result: Result }>,
): Promise<Result & { seq: number | null }> {
  for (let attempt = 1; attempt <= maxAttempts; attempt++) {
    const { plan, result } = await prepare();
    if (attempt === 1 && plan.actor) await enforceRateLimit(call.env, "WRITE_LIMIT", plan.actor.userId);
    const outcome = await commit(call, plan);
    if (outcome !== "stale") return { ...result, ...outcome };
    await scheduler.wait(Math.random() * Math.min(attempt * 10, 200));
  }
  throw failure("BUSY", { data: { retryAfter: 1 } });
}

type Guarded<Values> = Fact<{ values: Values; guard: Omit<Guard, "params"> }>;

/** A command's facts, with those that every command rests on: the organization, the caller's membership, and no role having lapsed. */
export const guarded: <Values>(facts: Facts<Values>) => Guarded<Values> = memoizeWeak((facts) =>
  memoizeWeak(withGuard(facts)),
);

function withGuard<Values>(facts: Facts<Values>): Guarded<Values> {
  return (scope) => {
    const own = allFacts<Values>(facts)(scope);
    const caller = and(eq(member.userId, scope.userId), eq(member.organizationId, scope.organizationId));
    const fingerprint = sql`json_array(${versionsOf(organization, eq(organization.id, scope.organizationId))}, ${versionsOf(member, caller)}, ${hasLapsedRole(scope.organizationId)}, ${own.fingerprint})`;
    const seen = valueFact(() => fingerprint, String)(scope);
    return {
      queries: [...seen.queries, ...own.queries],
      fingerprint,
      read: ([first, ...rest], roles) => ({
        values: own.read(rest, roles),
        guard: { fingerprint, seen: seen.read([first], roles) },
      }),
    };
  };
}
