import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { Miniflare } from "miniflare";
import { unstable_splitSqlQuery } from "wrangler";
import { paths } from "./paths.ts";

export const createMigrationsTable =
  "create table if not exists d1_migrations (id integer primary key autoincrement, name text unique, applied_at timestamp default current_timestamp not null)";

export function migrationNames(): string[] {
  return readdirSync(paths.migrations)
    .filter((name) => name.endsWith(".sql"))
    .sort();
}

/** Applies each new migration in one batch, and records it where wrangler does. */
export async function migrate(runtime: Miniflare, names = migrationNames()): Promise<void> {
  const db = await runtime.getD1Database("DB");
  await db.exec(createMigrationsTable);
  const applied = (await db.prepare("select name from d1_migrations").raw()).flat();
  for (const name of names.filter((name) => !applied.includes(name))) {
    const statements = unstable_splitSqlQuery(readFileSync(join(paths.migrations, name), "utf8"));
    await db.batch([
      ...statements.map((statement) => db.prepare(statement)),
      db.prepare("insert into d1_migrations (name) values (?)").bind(name),
    ]);
  }
}
