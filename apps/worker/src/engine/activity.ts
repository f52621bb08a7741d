import { limits } from "@repo/contract";
import { sql } from "drizzle-orm";
import { runAll } from "../db/statements.ts";
import { inBackground } from "../lib/background.ts";
import type { Env } from "../lib/env.ts";
import type { StoredMember } from "./member-rows.ts";

const hourMs = 60 * 60 * 1000;

/** After the response and at most hourly, so that no request waits for it and few cause a write. */
export function noteActivity(env: Env, { id, lastActiveAt, suspended }: StoredMember): void {
  const now = Date.now();
  if (suspended || now - lastActiveAt < hourMs) return;
  inBackground("note activity", () =>
    runAll(env.DB, [
      sql`update member set last_active_at = ${now}, is_active = 1 where id = ${id} and last_active_at <= ${now - hourMs}`,
    ]),
  );
}

export async function markInactive(env: Env): Promise<void> {
  const cutoff = Date.now() - limits.inactiveDays * 24 * hourMs;
  await runAll(env.DB, [
    sql`update member set is_active = 0 where rowid in (select rowid from member where is_active = 1 and last_active_at <= ${cutoff} limit 2000)`,
  ]);
}
