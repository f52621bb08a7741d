import { restorableMs } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { getTableConfig, type SQLiteColumn, type SQLiteTable } from "drizzle-orm/sqlite-core";
import { connect } from "../db/client.ts";
import { tablesDeleted } from "../db/ownership.ts";
import { runAll } from "../db/statements.ts";
import { askFollower } from "../engine/nudge.ts";
import type { Env } from "../lib/env.ts";
import { log } from "../lib/log.ts";

/** All tenants wait while a batch runs, so each is small. */
const rowsAtOnce = 1000;
const batchesPerSweep = 100;
/** So that no restoration which was decided in time meets a purge. */
const marginMs = 60 * 60 * 1000;

function keyOf(table: SQLiteTable): SQLiteColumn[] {
  const { primaryKeys, columns } = getTableConfig(table);
  return primaryKeys[0]?.columns ?? columns.filter(({ primary }) => primary);
}

function piecesOf(organizationId: string): SQL[] {
  return [
    sql`update session set active_organization_id = null
      where id in (select id from session where active_organization_id = ${organizationId} limit ${rowsAtOnce})`,
    ...tablesDeleted("withOrganization").map((table) => {
      const key = sql.join(keyOf(table), sql`, `);
      return sql`delete from ${table} where (${key}) in (select ${key} from ${table} where organization_id = ${organizationId} limit ${rowsAtOnce})`;
    }),
  ];
}

/** The organization's own row stays, so that its trail has a home and its slug is never given out again. */
export async function purgeDeletedOrganizations(env: Env): Promise<void> {
  const due = await connect(env.DB).all<{ id: string }>(sql`select id from organization
    where deleted_at <= ${Date.now() - restorableMs - marginMs} and purged_at is null order by deleted_at limit 10`);
  let batches = 0;
  for (const { id } of due) {
    for (const piece of piecesOf(id)) {
      for (let hasMore = true; hasMore; ) {
        if (batches === batchesPerSweep) return;
        const [result] = await runAll(env.DB, [piece]);
        // What triggers changed is counted too, so this errs towards one more look.
        hasMore = (result?.meta.changes ?? 0) >= rowsAtOnce;
        if (hasMore) batches++;
      }
    }
    await askFollower(env, id, (follower) => follower.forgetScimLog());
    await runAll(env.DB, [
      sql`update organization set purged_at = ${Date.now()}, billing_contact_id = null where id = ${id}`,
    ]);
    log("info", "organization.purged", { organizationId: id });
  }
}
