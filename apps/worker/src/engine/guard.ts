import { and, eq, type SQL, sql } from "drizzle-orm";
import { member, organization } from "../db/schema.ts";
import type { Params } from "../db/statements.ts";
import { memoizeWeakPair } from "../lib/memoize-weak.ts";
import { allFacts, FactLoader, type Facts, type ScopedFact, valueFact, versionsOf } from "./fact.ts";
import { hasLapsedRole } from "./organization-rows.ts";
import type { Scope } from "./scope.ts";

export interface Guard {
  fingerprint: SQL;
  /** Its value at the load. */
  seen: string;
  /** What its placeholders stood for then. */
  params: Params;
}

interface Guarded<Values> {
  values: Values;
  guard: Omit<Guard, "params">;
}

/** What every command rests on: the organization, the caller's membership, and no role having lapsed. */
function commonFingerprints({ userId, organizationId }: Scope): SQL[] {
  return [
    versionsOf(organization, eq(organization.id, organizationId)),
    versionsOf(member, and(eq(member.userId, userId), eq(member.organizationId, organizationId))),
    hasLapsedRole(organizationId),
  ];
}

function buildGuarded(facts: Facts<object>, scope: Scope): ScopedFact<Guarded<unknown>> {
  const own = allFacts(facts)(scope);
  const fingerprint = sql`json_array(${sql.join([...commonFingerprints(scope), own.fingerprint], sql`, `)})`;
  const seen = valueFact(() => fingerprint, String)(scope);
  return {
    queries: [...seen.queries, ...own.queries],
    fingerprint,
    read: ([seenRows, ...ownResults], roles) => ({
      values: own.read(ownResults, roles),
      guard: { fingerprint, seen: seen.read([seenRows], roles) },
    }),
  };
}

const keptGuarded = memoizeWeakPair(buildGuarded);

/** Loads a command's facts together with the guard that its commit needs. */
export function guardedLoader<Values extends object>(facts: Facts<Values>): FactLoader<Guarded<Values>> {
  return new FactLoader((scope) => keptGuarded(facts, scope) as ScopedFact<Guarded<Values>>);
}
