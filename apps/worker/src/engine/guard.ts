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

/** Every command also rests on the organization, on the caller's membership, and on `lapsed` being false. */
function fingerprintOf(scope: Scope, own: SQL, lapsed: SQL): SQL {
  // A denial rests on them too.
  const { userId, organizationId } = scope.ungated ?? scope;
  const ofOrganization = versionsOf(organization, eq(organization.id, organizationId));
  const ofCaller = versionsOf(member, and(eq(member.userId, userId), eq(member.organizationId, organizationId)));
  return sql`json_array(${ofOrganization}, ${ofCaller}, ${lapsed}, ${own})`;
}

function buildGuarded(
  facts: Facts<object>,
  scope: Scope,
  lapsed = hasLapsedRole((scope.ungated ?? scope).organizationId),
): ScopedFact<Guarded<unknown>> {
  const own = allFacts(facts)(scope);
  const fingerprint = fingerprintOf(scope, own.fingerprint, lapsed);
  // Not read, but assumed: a role that ends in the middle of the load must raise the guard too.
  const seen = valueFact(() => fingerprintOf(scope, own.fingerprint, sql`0`), String)(scope);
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

/** The same for a write that must go through although a temporary role is past its end. */
export function loaderDespiteLapses<Values extends object>(facts: Facts<Values>): FactLoader<Guarded<Values>> {
  return new FactLoader((scope) => buildGuarded(facts, scope, sql<number>`0`) as ScopedFact<Guarded<Values>>);
}
