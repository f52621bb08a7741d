import { type AccountChange, type Actor, type Change, leavesEntry, makerIdOf, personOf, type Role } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { inChunks, isStale, toStatement } from "../db/statements.ts";
import { describeError, log } from "../lib/log.ts";
import { memoizeWeak } from "../lib/memoize-weak.ts";
import { isTransient } from "../lib/transient.ts";
import type { Call } from "./call.ts";
import type { DenialEntry } from "./denials.ts";
import type { Guard } from "./guard.ts";
import { nudge, nudgeProductTrail } from "./nudge.ts";
import { isOverQuota, quotaStatements, refuseSpentQuota } from "./quotas.ts";
import { accountStatements, hasLanded, statementsFor } from "./registry.ts";

/** What happens in one organization. */
export interface Part {
  organization: { id: string; lastSeq: number; seats?: number | null; roles?: readonly Role[] };
  changes: Change[];
  denials?: DenialEntry[];
}

export interface Plan {
  guards: Guard[];
  actor: Actor;
  reason?: string | undefined;
  at: Date;
  parts: Part[];
  /** What happens to an account: first if it is made, and otherwise last. */
  accountChange?: AccountChange | undefined;
  /** Bookkeeping that must be saved with the entries or not at all. */
  alongside?: SQL[];
}

/** An UPDATE that matches no row undoes nothing, so a batch begins with a statement that raises. */
const raiseIfStale = memoizeWeak(
  (fingerprint: SQL) => sql`insert into write_guard select 0 where ${fingerprint} is not ${sql.placeholder("seen")}`,
);

export function guardStatements(d1: D1Database, guards: Guard[]): D1PreparedStatement[] {
  return guards.map(({ fingerprint, seen, params }) => toStatement(d1, raiseIfStale(fingerprint), { ...params, seen }));
}

/** Numbers the entries on from the newest one. Their time never runs backwards, whatever the clocks say. */
function appendEntries({ actor, reason, at }: Plan, part: Part, via: string, commitId: string): SQL[] {
  // An entry has a place for a person alone. Any other actor is told by `via`.
  const person = personOf(actor);
  const entries = [...part.changes.filter(leavesEntry), ...(part.denials ?? [])].map(
    ({ action, target, before, after }) => ({
      action,
      before,
      after,
      userId: target?.userId,
      name: target?.name,
      email: target?.email,
    }),
  );
  const newest = (column: "seq" | "at"): SQL =>
    sql`coalesce((select ${sql.raw(column)} from audit_entry where organization_id = ${part.organization.id} order by seq desc limit 1), 0)`;
  return inChunks(entries).map(
    (chunk) => sql`
      insert into audit_entry (organization_id, seq, at, action, outcome, actor_id, actor_name, actor_email,
        target_id, target_name, target_email, before, after, reason, via, commit_id)
      select ${part.organization.id}, ${newest("seq")} + key + 1, max(${newest("at")}, ${at.getTime()}),
        value ->> 'action', iif(value ->> 'action' = 'access.denied', 'denied', 'success'),
        ${person?.userId ?? null}, ${person?.name ?? null}, ${person?.email ?? null}, value ->> 'userId', value ->> 'name', value ->> 'email',
        value ->> 'before', value ->> 'after', ${reason || null}, ${via}, ${commitId}
      from json_each(${JSON.stringify(chunk)}) order by key`,
  );
}

function hasEntries({ changes, denials = [] }: Part): boolean {
  return changes.length + denials.length > 0;
}

/** Gives the number of the commit's first entry, 0 if it has none, and NULL if it has not landed. */
function findCommit({ parts, accountChange }: Plan, commitId: string): SQL {
  const first = parts.find(hasEntries);
  if (!first) return sql`select iif(${accountChange ? hasLanded(accountChange) : sql`false`}, 0, null) seq`;
  const { id, lastSeq } = first.organization;
  return sql`select min(seq) seq from audit_entry where organization_id = ${id} and seq > ${lastSeq} and commit_id = ${commitId}`;
}

const maxLookups = 3;

/** Whatever lost the commit's reply may lose the next one too. */
export async function lookForCommit({ env }: Call, plan: Plan, commitId: string): Promise<number | null> {
  const lookup = toStatement(env.DB, findCommit(plan, commitId));
  for (let attempt = 1; ; attempt++) {
    try {
      return await lookup.first<number>("seq");
    } catch (error) {
      if (attempt === maxLookups) throw error;
      await scheduler.wait(attempt * 50);
    }
  }
}

/** `interruption` is a passing fault, after which nothing was found to have landed. */
export type Outcome = { seq: number | null } | "stale" | { interruption: unknown };

export function tellFollowers({ env }: Call, { parts, accountChange }: Plan): void {
  for (const { organization } of parts.filter(hasEntries)) nudge(env, organization.id);
  if (accountChange) nudgeProductTrail(env);
}

/** Saves the changes and their entries together, unless something that was loaded has changed since. */
export async function commit(call: Call, plan: Plan, commitId: string): Promise<Outcome> {
  const parts = plan.parts.filter(hasEntries);
  const ofOrganizations = parts.flatMap((part) => [
    ...statementsFor(part.changes, {
      organizationId: part.organization.id,
      makerId: makerIdOf(plan.actor),
      at: plan.at.getTime(),
    }),
    ...appendEntries(plan, part, call.via, commitId),
  ]);
  const ofAccount = plan.accountChange ? accountStatements(plan.accountChange) : [];
  const writes =
    plan.accountChange?.action === "account.created"
      ? [...ofAccount, ...ofOrganizations]
      : [...ofOrganizations, ...ofAccount];
  if (writes.length === 0) return { seq: null };

  const { DB } = call.env;
  let seq: number | null;
  try {
    const results = await DB.batch<{ seq: number | null }>([
      ...guardStatements(DB, plan.guards),
      ...quotaStatements(call.env, plan),
      ...[...writes, ...(plan.alongside ?? []), findCommit(plan, commitId)].map((statement) =>
        toStatement(DB, statement),
      ),
    ]);
    seq = results.at(-1)?.results[0]?.seq ?? null;
  } catch (error) {
    if (isStale(error)) return "stale";
    if (isOverQuota(error)) return refuseSpentQuota(call.env, plan).then(() => "stale");
    // Perhaps only the reply was lost. The batch is never sent again; the trail says whether it landed.
    seq = await lookForCommit(call, plan, commitId);
    if (seq === null && isTransient(error)) return { interruption: error };
    if (seq === null) throw error;
    log("warn", "commit.reply_lost", { commitId, error: describeError(error) });
  }
  tellFollowers(call, plan);
  return { seq };
}
