import { type Action, type Change, type Decision, isDenial, type Person } from "@repo/policy";
import type { SQL } from "drizzle-orm";
import type { Bound } from "../db/statements.ts";
import { refusalFailure } from "../lib/errors.ts";
import { log } from "../lib/log.ts";
import type { Call } from "./call.ts";
import { type Facts, Reading } from "./fact.ts";
import { guarded, untilCommitted } from "./guard.ts";
import { type Access, load, loadAsGuest, type OrganizationRef, type Visit } from "./load.ts";

export interface Command<Values> {
  organizationId: OrganizationRef;
  facts: Facts<Values>;
  /** The values of the facts' placeholders. */
  given?: Bound;
  reason?: string | undefined;
  /** What the caller is trying, and the id of whom it concerns: for the record of a denial. */
  attempt: { action: Action; target?: string; role?: string | string[] };
  decide: (access: Access, values: Values, now: Date) => Decision;
}

export type Written<Values> = Access & {
  values: Values;
  changes: Change[];
  at: Date;
  /** Of its first entry. */
  seq: number | null;
};

/** The one write path: load, decide, commit under a guard. A fact named `target` is the person whom a denial names. */
export async function write<Values extends object>(call: Call, command: Command<Values>): Promise<Written<Values>> {
  const { action, target: targetId, role } = command.attempt;
  const { decision, ...written } = await untilCommitted(call, async () => {
    const reading = new Reading(guarded(command.facts));
    const { results, bound, ...access } = await load(
      call,
      { organizationId: command.organizationId, target: targetId, admitSuspended: true },
      reading.queries,
      command.given,
    );
    const { values, guard } = reading.read(results, access.organization.roles);
    const at = new Date();
    const decision: Decision = access.caller.suspended ? { refusal: "SUSPENDED" } : command.decide(access, values, at);

    const { refusal: code, changes = [] } = decision;
    const after = { code, attempted: action, role: role === undefined ? undefined : String(role).slice(0, 200) };
    const denial =
      code && isDenial(code) ? { target: (values as { target?: Person }).target ?? null, after } : undefined;
    return {
      plan: {
        guard: { ...guard, bound },
        actor: access.caller,
        reason: command.reason,
        at,
        parts: [{ organization: access.organization, changes, denial }],
      },
      result: { ...access, values, changes, at, decision },
    };
  });
  if (!decision.refusal) return written;
  if (isDenial(decision.refusal)) {
    const { caller, organization } = written;
    log("warn", "access.denied", {
      code: decision.refusal,
      userId: caller.userId,
      organizationId: organization.id,
      target: targetId,
    });
  }
  throw refusalFailure(decision);
}

export interface GuestCommand<Values> {
  /** A subquery for the organization's id. */
  organizationId: SQL;
  /** The id of the organization that the command creates, if it does. */
  founding?: string;
  facts: Facts<Values>;
  decide: (visit: Visit, values: Values, now: Date) => Decision;
}

/** The same path for a caller who is not a member yet. Refusals leave no entry: outsiders cannot write to a trail. */
export async function writeAsGuest<Values>(
  call: Call,
  command: GuestCommand<Values>,
): Promise<Visit & { values: Values; at: Date }> {
  const { refused, ...written } = await untilCommitted(call, async () => {
    const reading = new Reading(guarded(command.facts));
    const { results, bound, ...visit } = await loadAsGuest(call, command.organizationId, reading.queries);
    const { values, guard } = reading.read(results, visit.organization?.roles ?? []);
    const at = new Date();
    const decision = command.decide(visit, values, at);
    const organization = visit.organization ?? { id: command.founding ?? "", lastSeq: 0 };
    return {
      plan: {
        guard: { ...guard, bound },
        actor: visit.account,
        at,
        parts: [{ organization, changes: decision.changes ?? [] }],
      },
      result: { ...visit, values, at, refused: decision.refusal ? decision : undefined },
    };
  });
  if (refused) throw refusalFailure(refused);
  return written;
}
