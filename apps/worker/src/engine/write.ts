import { type Action, type Change, type Decision, isDenial, type Person } from "@repo/policy";
import type { SQL } from "drizzle-orm";
import type { Params } from "../db/statements.ts";
import { refusalFailure } from "../lib/errors.ts";
import { log } from "../lib/log.ts";
import type { Call } from "./call.ts";
import { FactLoader, type Facts } from "./fact.ts";
import { guarded, untilCommitted } from "./guard.ts";
import { type GuestContext, load, loadAsGuest, type MemberContext, type OrganizationRef } from "./load.ts";

export interface Command<Values> {
  organizationId: OrganizationRef;
  facts: Facts<Values>;
  /** The values of the facts' placeholders. */
  params?: Params;
  reason?: string | undefined;
  /** What the caller is trying, and the id of whom it concerns: for the record of a denial. */
  attempt: { action: Action; target?: string; role?: string | string[] };
  decide: (context: MemberContext, values: Values, now: Date) => Decision;
}

export type Written<Values> = MemberContext & {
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
    const reading = new FactLoader(guarded(command.facts));
    const { results, params, ...context } = await load(
      call,
      { organizationId: command.organizationId, target: targetId, admitSuspended: true },
      reading.queries,
      command.params,
    );
    const { values, guard } = reading.read(results, context.organization.roles);
    const at = new Date();
    const decision: Decision = context.caller.suspended
      ? { refusal: "SUSPENDED" }
      : command.decide(context, values, at);

    const { refusal: code, changes = [] } = decision;
    const after = { code, attempted: action, role: role === undefined ? undefined : String(role).slice(0, 200) };
    const denial =
      code && isDenial(code) ? { target: (values as { target?: Person }).target ?? null, after } : undefined;
    return {
      plan: {
        guard: { ...guard, params },
        actor: context.caller,
        reason: command.reason,
        at,
        parts: [{ organization: context.organization, changes, denial }],
      },
      result: { ...context, values, changes, at, decision },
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
  newOrganizationId?: string;
  facts: Facts<Values>;
  decide: (visit: GuestContext, values: Values, now: Date) => Decision;
}

/** The same path for a caller who is not a member yet. Refusals leave no entry: outsiders cannot write to a trail. */
export async function writeAsGuest<Values>(
  call: Call,
  command: GuestCommand<Values>,
): Promise<GuestContext & { values: Values; at: Date }> {
  const { refused, ...written } = await untilCommitted(call, async () => {
    const reading = new FactLoader(guarded(command.facts));
    const { results, params, ...visit } = await loadAsGuest(call, command.organizationId, reading.queries);
    const { values, guard } = reading.read(results, visit.organization?.roles ?? []);
    const at = new Date();
    const decision = command.decide(visit, values, at);
    const organization = visit.organization ?? { id: command.newOrganizationId ?? "", lastSeq: 0 };
    return {
      plan: {
        guard: { ...guard, params },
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
