// After a rotation, moves what is stored encrypted onto the newest secret, so that the older ones can be deleted.

import { type SQL, sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { runAll } from "../db/statements.ts";
import { giveBack, take } from "../engine/allowances.ts";
import type { Env } from "../lib/env.ts";
import { log } from "../lib/log.ts";
import { decrypt, encrypt, versionedSecrets } from "../lib/secrets.ts";

const columns = [
  { table: "two_factor", column: "secret" },
  { table: "two_factor", column: "backup_codes" },
  { table: "webhook", column: "secret" },
  { table: "webhook", column: "previous_secret" },
  { table: "product_webhook", column: "secret" },
  { table: "product_webhook", column: "previous_secret" },
  { table: "sso_connection", column: "secret" },
  { table: "jwks", column: "private_key", isJson: true },
];

const rowsAtOnce = 100;

/** Answers how many values it found under another secret. */
async function reencryptColumn(
  env: Env,
  version: number,
  { isJson, ...names }: (typeof columns)[number],
): Promise<number> {
  const table = sql.raw(names.table);
  const column = sql.raw(names.column);
  const value = isJson ? sql`${column} ->> '$'` : column;
  const stale = await connect(env.DB).all<{ id: string; old: string }>(
    sql`select id, ${value} old from ${table} where instr(${value}, ${`$ba$${version}$`}) <> 1 limit ${rowsAtOnce}`,
  );
  const updates: SQL[] = [];
  for (const { id, old } of stale) {
    const plain = await decrypt(env, old).catch(() => log("error", "secrets.unreadable", { ...names, id }));
    if (plain === undefined) continue;
    const fresh = await encrypt(env, plain);
    // Unless it has changed meanwhile, as when a backup code is used.
    updates.push(
      sql`update ${table} set ${column} = ${isJson ? JSON.stringify(fresh) : fresh} where id = ${id} and ${value} = ${old}`,
    );
  }
  if (updates.length > 0) await runAll(env.DB, updates);
  return stale.length;
}

export async function reencrypt(env: Env): Promise<void> {
  const version = versionedSecrets(env)[0]?.version;
  if (version === undefined) return;
  // Looking reads these tables whole, so once nothing is left it is done only daily.
  const look = { key: `reencrypt ${version}`, limit: 1, minutes: 24 * 60 };
  if ((await take(env, look)) > 0) return;
  let isDone = false;
  try {
    const found = await Promise.all(columns.map((column) => reencryptColumn(env, version, column)));
    isDone = found.every((count) => count === 0);
  } finally {
    if (isDone) log("info", "secrets.rotated", { version });
    else await giveBack(env, [look]);
  }
}
