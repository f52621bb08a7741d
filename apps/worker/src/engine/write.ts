import {
  type AccountChange,
  type Change,
  type Decision,
  type Denial,
  makerIdOf,
  type Permission,
  type Person,
  refuseActor,
} from "@repo/policy";
import type { Params } from "../db/statements.ts";
import { refusalFailure } from "../lib/errors.ts";
import { log } from "../lib/log.ts";
import type { Call } from "./call.ts";
import { type Attempt, denialEntries, denialsIn } from "./denials.ts";
import type { Facts } from "./fact.ts";
import { guardedLoader } from "./guard.ts";
import { load, type OrganizationContext, type OrganizationRef } from "./load.ts";
import { foldIfRepeated } from "./repeated-denials.ts";
import { untilCommitted } from "./retry.ts";

export interface Command<Values> {
  organizationId: OrganizationRef;
  /** What the actor must hold for the facts to be read at all. Null if any member may try. */
  requires: Permission | null;
  attempt: Attempt;
  reason?: string | undefined;
  facts: Facts<Values>;
  /**
   * For facts that grow with the organization: a small part of them, which is judged first, at the cost of a D1 call.
   * Whatever the rule refuses on these it must also refuse on the whole.
   */
  sample?: Facts<Values> | undefined;
  /** The values of the facts' placeholders. */
  params?: Params;
  /** Whom a denial names. Without it, the fact called `target`. */
  concerns?: (values: Values) => Denial["about"][];
  decide: (context: OrganizationContext, values: Values, now: Date) => Decision;
  /** What the decided changes need done to an account, in the same write. */
  accountChange?: (values: Values, changes: Change[]) => AccountChange | undefined;
}

export type Written<Values> = OrganizationContext & {
  values: Values;
  changes: Change[];
  at: Date;
  /** Of its first entry. */
  seq: number | null;
};

function decideFor<Values>(command: Command<Values>, context: OrganizationContext, values: Values, at: Date): Decision {
  const refusal = refuseActor(context.actor, command.requires ?? undefined);
  if (refusal === "SUSPENDED") return { refusal };
  // The rule is asked all the same, since it words the refusal. But it saw no facts, so its yes would mean nothing.
  const decision = command.decide(context, values, at);
  return refusal && !decision.refusal ? { refusal } : decision;
}

function concernedBy<Values>({ concerns }: Command<Values>, values: Values): Denial["about"][] {
  return concerns?.(values) ?? [(values as { target?: Person }).target ?? null];
}

/** The one write path: load, decide, commit under a guard. It throws if the answer is no. */
export async function write<Values extends object>(call: Call, command: Command<Values>): Promise<Written<Values>> {
  const { organizationId, attempt, reason, sample } = command;
  if (sample) await authorize(call, { ...command, facts: sample, sample: undefined });

  // It is counted once, however often the write starts again.
  let isFolded: boolean | undefined;
  const { decision, denials, ...written } = await untilCommitted(call, async () => {
    const loader = guardedLoader(command.facts);
    const options = { organizationId, requires: command.requires ?? undefined, target: attempt.target, forWrite: true };
    const { results, params, ...context } = await load(call, options, loader.queries, command.params);
    const { actor, organization } = context;
    const { values, guard } = loader.read(results, organization.roles);

    const at = new Date();
    const decision = decideFor(command, context, values, at);
    const changes = decision.changes ?? [];
    const denials = denialsIn(decision, concernedBy(command, values));
    const entries = denialEntries(denials, attempt);
    const isRefusal = entries.length > 0 && changes.length === 0;
    if (isRefusal) isFolded ??= await foldIfRepeated(call, actor, organization.id, entries);
    const part = { organization, changes, denials: isRefusal && isFolded ? [] : entries };
    return {
      plan: {
        guards: [{ ...guard, params }],
        actor,
        reason,
        at,
        parts: [part],
        accountChange: command.accountChange?.(values, changes),
      },
      result: { ...context, values, changes, at, decision, denials },
    };
  });

  if (denials[0]) {
    const userId = makerIdOf(written.actor);
    log("warn", "access.denied", {
      code: denials[0].code,
      userId,
      organizationId: written.organization.id,
      target: attempt.target,
    });
  }
  if (decision.refusal) throw refusalFailure(decision);
  return written;
}

/** Judges a command and records any denial, but changes nothing: for work that must not begin before a yes. */
export function authorize<Values extends object>(
  call: Call,
  { decide, ...command }: Omit<Command<Values>, "decide"> & Partial<Pick<Command<Values>, "decide">>,
): Promise<Written<Values>> {
  return write(call, {
    ...command,
    decide: (context, values, now) => {
      const decision = decide?.(context, values, now);
      return decision?.refusal ? decision : { changes: [] };
    },
  });
}
