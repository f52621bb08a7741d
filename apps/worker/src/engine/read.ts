import type { Bound } from "../db/statements.ts";
import { onceEach } from "../lib/memoize-weak.ts";
import type { Call } from "./call.ts";
import { allFacts, type Fact, type Facts, Reading } from "./fact.ts";
import { type Access, load } from "./load.ts";

const together: <Values>(facts: Facts<Values>) => Fact<Values> = onceEach((facts) => onceEach(allFacts(facts)));

/** Reads facts for a query rather than a command: one D1 call, and no guard. */
export async function read<Values>(
  call: Call,
  input: { organizationId: string },
  facts: Facts<Values>,
  given?: Bound,
): Promise<Access & { values: Values }> {
  const reading = new Reading(together(facts));
  const { account, organization, caller, results } = await load(call, input, reading.queries, given);
  return { account, organization, caller, values: reading.read(results, organization.roles) };
}
