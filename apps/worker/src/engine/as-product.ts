// The write path for what the product does outside any organization that exists.

import type { AccountChange, Actor, Decision, ServiceActor } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { failure, refusalFailure } from "../lib/errors.ts";
import type { Call } from "./call.ts";
import { allFacts, type Facts, unguarded, valueFact } from "./fact.ts";
import { loaderDespiteLapses } from "./guard.ts";
import { loadOrganizationRows } from "./load-rows.ts";
import { untilCommitted } from "./retry.ts";

export interface ProductCommand<Values> {
  /** Whose trail gets the entries: a new organization's, or the product's own. */
  trailId: string;
  facts: Facts<Values>;
  decide: (actor: Actor, values: Values) => Decision & { accountChange?: AccountChange | undefined };
}

function serviceOf({ credential }: Call): ServiceActor {
  if (credential.kind !== "service") throw failure("FORBIDDEN");
  return credential.actor;
}

function newestEntry({ organizationId }: { organizationId: SQL }): SQL {
  return sql`(select coalesce(max(seq), 0) from audit_entry where organization_id = ${organizationId})`;
}

export async function writeAsProduct<Values extends object>(
  call: Call,
  { trailId, facts, decide }: ProductCommand<Values>,
): Promise<{ values: Values; at: Date }> {
  const actor = serviceOf(call);
  return untilCommitted(call, async () => {
    const loader = loaderDespiteLapses({ own: allFacts(facts), lastSeq: unguarded(valueFact(newestEntry, Number)) });
    const { results, params } = await loadOrganizationRows(call, sql`${trailId}`, ({ openScope }) =>
      loader.queries(openScope),
    );
    const { values, guard } = loader.read(results, []);
    const decision = decide(actor, values.own);
    if (decision.refusal) throw refusalFailure(decision);

    const at = new Date();
    const parts = [{ organization: { id: trailId, lastSeq: values.lastSeq }, changes: decision.changes }];
    return {
      plan: { guards: [{ ...guard, params }], actor, at, parts, accountChange: decision.accountChange },
      result: { values: values.own, at },
    };
  });
}
