import { type Action, type Change, type Decision, isDenial, makerIdOf, type Person } from "@repo/policy";
import type { SQL } from "drizzle-orm";
import type { Params } from "../db/statements.ts";
import { refusalFailure } from "../lib/errors.ts";
import { log } from "../lib/log.ts";
import type { Call } from "./call.ts";
import type { Facts } from "./fact.ts";
import { guardedLoader } from "./guard.ts";
import { type GuestContext, load, loadAsGuest, type OrganizationContext, type OrganizationRef } from "./load.ts";
import { untilCommitted } from "./retry.ts";

export interface Command<Values> {
  organizationId: OrganizationRef;
  facts: Facts<Values>;
  /** The values of the facts' placeholders. */
  params?: Params;
  reason?: string | undefined;
  /** What the caller is trying, and the id of whom it concerns: for the record of a denial. */
  attempt: { action: Action; target?: string; role?: string | string[] };
  decide: (context: OrganizationContext, values: Values, now: Date) => Decision;
}

export type Written<Values> = OrganizationContext & {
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
    const loader = guardedLoader(command.facts);
    const { results, params, ...context } = await load(
      call,
      { organizationId: command.organizationId, target: targetId, forWrite: true },
      loader.queries,
      command.params,
    );
    const { values, guard } = loader.read(results, context.organization.roles);
    const at = new Date();
    const isSuspended = context.actor.kind === "member" && context.actor.member.suspended;
    const decision: Decision = isSuspended ? { refusal: "SUSPENDED" } : command.decide(context, values, at);

    const { refusal: code, changes = [] } = decision;
    const after = { code, attempted: action, role: role === undefined ? undefined : String(role).slice(0, 200) };
    const denial =
      code && isDenial(code) ? { target: (values as { target?: Person }).target ?? null, after } : undefined;
    return {
      plan: {
        guards: [{ ...guard, params }],
        actor: context.actor,
        reason: command.reason,
        at,
        parts: [{ organization: context.organization, changes, denial }],
      },
      result: { ...context, values, changes, at, decision },
    };
  });
  if (!decision.refusal) return written;
  if (isDenial(decision.refusal)) {
    const { actor, organization } = written;
    log("warn", "access.denied", {
      code: decision.refusal,
      userId: makerIdOf(actor),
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
  decide: (guest: GuestContext, values: Values, now: Date) => Decision;
}

/** The same path for a caller who is not a member yet. Refusals leave no entry: outsiders cannot write to a trail. */
export async function writeAsGuest<Values extends object>(
  call: Call,
  command: GuestCommand<Values>,
): Promise<GuestContext & { values: Values; at: Date }> {
  const { refused, ...written } = await untilCommitted(call, async () => {
    const loader = guardedLoader(command.facts);
    const { results, params, ...guest } = await loadAsGuest(call, command.organizationId, loader.queries);
    const { values, guard } = loader.read(results, guest.organization?.roles ?? []);
    const at = new Date();
    const decision = command.decide(guest, values, at);
    const organization = guest.organization ?? { id: command.newOrganizationId ?? "", lastSeq: 0 };
    return {
      plan: {
        guards: [{ ...guard, params }],
        actor: { kind: "guest", person: guest.account },
        at,
        parts: [{ organization, changes: decision.changes ?? [] }],
      },
      result: { ...guest, values, at, refused: decision.refusal ? decision : undefined },
    };
  });
  if (refused) throw refusalFailure(refused);
  return written;
}
