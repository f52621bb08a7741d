import { sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { productTrailId } from "../db/schema.ts";
import { runAll } from "../db/statements.ts";
import { endLapsedRoles } from "../engine/lapsed-roles.ts";
import { followerOf } from "../engine/nudge.ts";
import type { Env } from "../lib/env.ts";
import { describeError, log } from "../lib/log.ts";
import { enqueuePending } from "./queue.ts";
import { reencrypt } from "./reencrypt.ts";

/** Picks up lost nudges, lost queue messages, and temporary roles that ended while nobody was looking. */
export async function sweep(env: Env): Promise<void> {
  await enqueuePending(env);
  const lapsed = await connect(env.DB).all<{ id: string }>(
    sql`select distinct organization_id id from member where role_until <= ${Date.now()} limit 100`,
  );
  await forEach(lapsed, (id) => endLapsedRoles(env, id));
  // In random order, so that followers which keep failing cannot crowd out the rest.
  const behind = await connect(env.DB).all<{ id: string }>(sql`
    select id from (select id from organization union all select ${productTrailId}) organization
    where (select max(seq) from audit_entry where organization_id = organization.id)
      > coalesce((select seq from trail_cursor where organization_id = organization.id), 0)
    order by random() limit 300`);
  await forEach(behind, (id) => followerOf(env, id).nudge(id));
  await dropExpired(env);
  await reencrypt(env);
}

/** Anyone can cause these rows without signing in. */
async function dropExpired(env: Env): Promise<void> {
  const time = Date.now();
  await runAll(env.DB, [
    sql`delete from verification where id in (select id from verification where expires_at <= ${time} limit 5000)`,
    sql`delete from attempt_count where key in (select key from attempt_count where resets_at <= ${time} limit 5000)`,
  ]);
}

async function forEach(organizations: { id: string }[], work: (id: string) => Promise<void>): Promise<void> {
  for (const { id } of organizations) {
    try {
      await work(id);
    } catch (error) {
      log("error", "sweep.failed", { organizationId: id, error: describeError(error) });
    }
  }
}
