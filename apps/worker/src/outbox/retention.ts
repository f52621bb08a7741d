// Removes rows that nothing reads any more. The trail and its seals are never removed.

import { type SQL, sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { dayOf } from "../db/mail-count.ts";
import { listOf, runAll } from "../db/statements.ts";
import { configurationOf, type Env } from "../lib/env.ts";

const dayMs = 24 * 60 * 60 * 1000;
const rowsAtOnce = 2000;
const maxRounds = 25;

const pruneIntervalMs = 7 * dayMs;

function cutoffOf(env: Env): number {
  return Date.now() - configurationOf(env).limits.retentionDays * dayMs;
}

function pastItsTime(table: string, column: string, cutoff: number): SQL {
  const from = sql.raw(table);
  return sql`delete from ${from} where rowid in (select rowid from ${from} where ${sql.raw(column)} <= ${cutoff} limit ${rowsAtOnce})`;
}

/** Answers false if rows may be left. */
async function deleteInRounds(env: Env, statements: SQL[]): Promise<boolean> {
  let unfinished = statements;
  for (let round = 0; round < maxRounds && unfinished.length > 0; round++) {
    const results = await runAll(env.DB, unfinished);
    unfinished = unfinished.filter((_, index) => (results[index]?.meta.changes ?? 0) >= rowsAtOnce);
  }
  return unfinished.length === 0;
}

/** These rows have the time of their entry, so they are found trail by trail, each once a week. */
export async function dropOldNotices(env: Env): Promise<void> {
  const due = await connect(env.DB).all<{ id: string }>(
    sql`select organization_id id from trail_check where prune_at <= ${Date.now()} order by prune_at limit 50`,
  );
  if (due.length === 0) return;
  const ids = listOf(due.map(({ id }) => id));
  function old(table: string, columns: string, mayGo: SQL): SQL {
    const [from, key] = [sql.raw(table), sql.raw(columns)];
    return sql`delete from ${from} where (${key}) in (select ${key} from ${ids} cross join ${from} on organization_id = value
      and seq <= (select seq from audit_entry where organization_id = value and at <= ${cutoffOf(env)} order by at desc, seq desc limit 1)
      where ${mayGo} limit ${rowsAtOnce})`;
  }
  const isDone = await deleteInRounds(env, [
    old("notice", "organization_id, seq, user_id", sql`true`),
    old("delivery", "id", sql`status <> 'pending'`),
  ]);
  if (isDone)
    await runAll(env.DB, [
      sql`update trail_check set prune_at = ${Date.now() + pruneIntervalMs} where organization_id in ${ids}`,
    ]);
}

export async function dropExpired(env: Env): Promise<void> {
  const time = Date.now();
  const cutoff = cutoffOf(env);
  await deleteInRounds(env, [
    pastItsTime("session", "expires_at", time),
    pastItsTime("verification", "expires_at", time),
    pastItsTime("attempt_count", "resets_at", time),
    pastItsTime("invitation", "expires_at", cutoff),
    pastItsTime("role_request", "expires_at", cutoff),
    pastItsTime("mail_count", "day", dayOf(cutoff)),
    pastItsTime("entry_count", "day", dayOf(time) - 2),
  ]);
}
