// The write path for what the product does outside any organization that exists.

import type { AccountChange, Actor, Decision, ServiceActor } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { failure, refusalFailure } from "../lib/errors.ts";
import type { Call } from "./call.ts";
import type { Part } from "./commit.ts";
import { allFacts, type Facts, unguarded, valueFact } from "./fact.ts";
import { type Guard, loaderDespiteLapses } from "./guard.ts";
import { loadOrganizationRows } from "./load-rows.ts";
import { untilCommitted } from "./retry.ts";

export interface ProductCommand<Values> {
  /** Whose trail gets the entries: a new organization's, or the product's own. */
  trailId: string;
  facts: Facts<Values>;
  decide: (actor: Actor, values: Values) => Decision & { accountChange?: AccountChange | undefined };
}

export function serviceOf({ credential }: Call): ServiceActor {
  if (credential.kind !== "service") throw failure("FORBIDDEN");
  return credential.actor;
}

function newestEntry({ organizationId }: { organizationId: SQL }): SQL {
  return sql`(select coalesce(max(seq), 0) from audit_entry where organization_id = ${organizationId})`;
}

/** Loads facts that belong to no organization, with the end of a trail and the guard that a commit needs. */
export async function loadAsProduct<Values extends object>(
  call: Call,
  trailId: string,
  facts: Facts<Values>,
): Promise<{ values: Values; trail: Part["organization"]; guard: Guard }> {
  const loader = loaderDespiteLapses({ own: allFacts(facts), lastSeq: unguarded(valueFact(newestEntry, Number)) });
  const { results, params } = await loadOrganizationRows(call, sql`${trailId}`, ({ openScope }) =>
    loader.queries(openScope),
  );
  const { values, guard } = loader.read(results, []);
  return { values: values.own, trail: { id: trailId, lastSeq: values.lastSeq }, guard: { ...guard, params } };
}

export async function writeAsProduct<Values extends object>(
  call: Call,
  { trailId, facts, decide }: ProductCommand<Values>,
): Promise<{ values: Values; at: Date }> {
  const actor = serviceOf(call);
  return untilCommitted(call, async () => {
    const { values, trail, guard } = await loadAsProduct(call, trailId, facts);
    const decision = decide(actor, values);
    if (decision.refusal) throw refusalFailure(decision);

    const at = new Date();
    const parts = [{ organization: trail, changes: decision.changes }];
    return {
      plan: { guards: [guard], actor, at, parts, accountChange: decision.accountChange },
      result: { values, at },
    };
  });
}
