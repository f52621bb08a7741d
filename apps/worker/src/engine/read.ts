import type { Params } from "../db/statements.ts";
import { memoizeWeakPair } from "../lib/memoize-weak.ts";
import type { Call } from "./call.ts";
import { allFacts, FactLoader, type Facts, type ScopedFact } from "./fact.ts";
import { type LoadOptions, load, type OrganizationContext } from "./load.ts";
import type { Scope } from "./scope.ts";

const buildQueries = memoizeWeakPair((facts: Facts<object>, scope: Scope) => allFacts(facts)(scope));

/** Reads facts for a query rather than a command: one D1 call, and no guard. */
export async function read<Values extends object>(
  call: Call,
  options: LoadOptions,
  facts: Facts<Values>,
  params?: Params,
): Promise<OrganizationContext & { values: Values }> {
  const loader = new FactLoader((scope) => buildQueries(facts, scope) as ScopedFact<Values>);
  const { account, organization, actor, results } = await load(call, options, loader.queries, params);
  return { account, organization, actor, values: loader.read(results, organization.roles) };
}
