import type { Params } from "../db/statements.ts";
import { memoizeWeak } from "../lib/memoize-weak.ts";
import type { Call } from "./call.ts";
import { allFacts, type Fact, FactLoader, type Facts } from "./fact.ts";
import { load, type MemberContext } from "./load.ts";

const together: <Values>(facts: Facts<Values>) => Fact<Values> = memoizeWeak((facts) => memoizeWeak(allFacts(facts)));

/** Reads facts for a query rather than a command: one D1 call, and no guard. */
export async function read<Values>(
  call: Call,
  input: { organizationId: string },
  facts: Facts<Values>,
  params?: Params,
): Promise<MemberContext & { values: Values }> {
  const reading = new FactLoader(together(facts));
  const { account, organization, caller, results } = await load(call, input, reading.queries, params);
  return { account, organization, caller, values: reading.read(results, organization.roles) };
}
