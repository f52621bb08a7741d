import type { Change, Decision } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { refusalFailure } from "../lib/errors.ts";
import type { Call } from "./call.ts";
import { allFacts, type Facts, valueFact } from "./fact.ts";
import { type Guard, guardedLoader } from "./guard.ts";
import { type GuestContext, loadAsGuest } from "./load.ts";
import { untilCommitted } from "./retry.ts";

export interface GuestCommand<Values> {
  /** A subquery for the organization's id. */
  organizationId: SQL;
  /** The id of the organization that the command creates, if it does. */
  newOrganizationId?: string;
  facts: Facts<Values>;
  decide: (guest: GuestContext, values: Values, now: Date) => Decision;
}

/** A guest has no membership whose version would tell that their session has ended or their address has changed. */
const ownAddress = valueFact(({ userId }) => sql`(select email from user where id = ${userId})`, String);

/** Loads facts for someone who need not be a member, with the guard that a commit needs. */
export async function loadGuardedAsGuest<Values extends object>(
  call: Call,
  organizationId: SQL,
  facts: Facts<Values>,
): Promise<GuestContext & { values: Values; guard: Guard }> {
  const loader = guardedLoader({ own: allFacts(facts), ownAddress });
  const { results, params, ...guest } = await loadAsGuest(call, organizationId, loader.queries);
  const { values, guard } = loader.read(results, guest.organization?.roles ?? []);
  return { ...guest, values: values.own, guard: { ...guard, params } };
}

/** The write path for a caller who is not a member yet. Refusals leave no entry: outsiders cannot write to a trail. */
export async function writeAsGuest<Values extends object>(
  call: Call,
  command: GuestCommand<Values>,
): Promise<GuestContext & { values: Values; changes: Change[]; at: Date }> {
  const { decision, ...written } = await untilCommitted(call, async () => {
    const { guard, values, ...guest } = await loadGuardedAsGuest(call, command.organizationId, command.facts);
    const at = new Date();
    const decision = command.decide(guest, values, at);
    const changes = decision.changes ?? [];
    const organization = guest.organization ?? { id: command.newOrganizationId ?? "", lastSeq: 0 };
    return {
      plan: {
        guards: [guard],
        actor: { kind: "guest", person: guest.account },
        at,
        parts: [{ organization, changes }],
      },
      result: { ...guest, values, changes, at, decision },
    };
  });
  if (decision.refusal) throw refusalFailure(decision);
  return written;
}
