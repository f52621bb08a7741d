import { type Actor, type Change, makerIdOf, type Person, personOf } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { inChunks, toStatement } from "../db/statements.ts";
import { describeError, log } from "../lib/log.ts";
import { memoizeWeak } from "../lib/memoize-weak.ts";
import type { Call } from "./call.ts";
import type { Guard } from "./guard.ts";
import { nudge } from "./nudge.ts";
import { deleteAccountRows, statementsFor } from "./registry.ts";

/** What happens in one organization. */
interface Part {
  organization: { id: string; lastSeq: number };
  changes: Change[];
  denial?: { target: Person | null; after: object } | undefined;
}

export interface Plan {
  guards: Guard[];
  actor: Actor;
  reason?: string | undefined;
  at: Date;
  parts: Part[];
  /** The id of an account to delete, last of all. */
  deletesAccount?: string;
}

/** An UPDATE that matches no row undoes nothing, so a batch begins with a statement that raises. */
const raiseIfStale = memoizeWeak(
  (fingerprint: SQL) => sql`insert into write_guard select 0 where ${fingerprint} is not ${sql.placeholder("seen")}`,
);

/** Numbers the entries on from the newest one. Their time never runs backwards, whatever the clocks say. */
function appendEntries({ actor, reason, at }: Plan, part: Part, via: string, commitId: string): SQL[] {
  // An entry has a place for a person alone. Any other actor is told by `via`.
  const person = personOf(actor);
  const denials = part.denial ? [{ ...part.denial, action: "access.denied", before: null }] : [];
  const entries = [...part.changes, ...denials].map(({ action, target, before, after }) => ({
    action,
    before,
    after,
    userId: target?.userId,
    name: target?.name,
    email: target?.email,
  }));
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

function firstEntryOf({ organization }: Part, commitId: string): SQL {
  return sql`select min(seq) seq from audit_entry where organization_id = ${organization.id} and seq > ${organization.lastSeq} and commit_id = ${commitId}`;
}

/** Saves the changes and their entries together, unless something that was loaded has changed since. */
export async function commit(call: Call, plan: Plan): Promise<{ seq: number | null } | "stale"> {
  const commitId = crypto.randomUUID();
  const parts = plan.parts.filter(({ changes, denial }) => changes.length > 0 || denial);
  const writes = [
    ...parts.flatMap((part) => [
      ...statementsFor(part.changes, {
        organizationId: part.organization.id,
        makerId: makerIdOf(plan.actor),
        at: plan.at.getTime(),
      }),
      ...appendEntries(plan, part, call.via, commitId),
    ]),
    ...(plan.deletesAccount ? deleteAccountRows(plan.deletesAccount) : []),
  ];
  if (writes.length === 0) return { seq: null };

  const { DB } = call.env;

  const landed = toStatement(DB, parts[0] ? firstEntryOf(parts[0], commitId) : sql`select null seq`);
  let seq: number | null;
  try {
    const results = await DB.batch<{ seq: number | null }>([
      ...plan.guards.map(({ fingerprint, seen, params }) =>
        toStatement(DB, raiseIfStale(fingerprint), { ...params, seen }),
      ),
      ...writes.map((statement) => toStatement(DB, statement)),
      landed,
    ]);
    seq = results.at(-1)?.results[0]?.seq ?? null;
  } catch (error) {
    if (String(error).includes("stale_read")) return "stale";
    // Perhaps only the reply was lost. The batch is never sent again; the trail says whether it landed.
    seq = await landed.first<number>("seq");
    if (seq === null) throw error;
    log("warn", "commit.reply_lost", { commitId, error: describeError(error) });
  }
  for (const { organization } of parts) nudge(call.env, organization.id);
  return { seq };
}
