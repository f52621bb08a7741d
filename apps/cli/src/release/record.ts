// Brings the records of CONTRIBUTING.md's "Two promises" up to this commit.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Miniflare } from "miniflare";
import { build } from "../build.ts";
import { runCommand } from "../explained-error.ts";
import { migrationNames } from "../migrate.ts";
import { paths, root } from "../paths.ts";
import { loadSecrets } from "../secrets.ts";
import { serve } from "../serve.ts";
import { host, readSettings } from "../settings.ts";
import { Client } from "./client.ts";
import { addSample, waitFor } from "./sample.ts";

const released = join(root, "apps/cli/released");

async function column(runtime: Miniflare, query: string): Promise<string[]> {
  const db = await runtime.getD1Database("DB");
  return (await db.prepare(query).raw()).flat() as string[];
}

async function dump(runtime: Miniflare): Promise<string> {
  const tables = await column(
    runtime,
    `select name from sqlite_master where type = 'table' and name <> 'd1_migrations'
      and name not glob 'sqlite_*' and name not glob '_cf_*' and name not glob 'local_*' order by name`,
  );
  let sql = "-- Invented people, as `pnpm --filter @repo/cli record` left them.\nPRAGMA defer_foreign_keys = true;\n";
  for (const table of tables) {
    const names = (await column(runtime, `select name from pragma_table_info('${table}')`)).map((name) => `"${name}"`);
    const values = names.map((name) => `quote(${name})`).join(" || ', ' || ");
    const rows = await column(runtime, `select '(' || ${values} || ')' from "${table}"`);
    if (rows.length > 0) sql += `INSERT INTO "${table}" (${names.join(", ")}) VALUES\n${rows.join(",\n")};\n`;
  }
  return sql;
}

async function recordRows(stem: string, origin: string, runtime: Miniflare, stateFolder: string): Promise<void> {
  const receiver = createServer((_request, response) => response.end())
    .listen(0, host)
    .unref();
  await once(receiver, "listening");
  const webhookUrl = `http://${host}:${(receiver.address() as AddressInfo).port}/`;
  const { owner, path, webhookId, credentials } = await addSample(origin, webhookUrl);
  const owed = `select id from delivery where status = 'pending' union all
    select organization_id from audit_entry left join trail_cursor using (organization_id)
    where audit_entry.seq > coalesce(trail_cursor.seq, 0)`;
  const settle = (): Promise<boolean> => waitFor("deliveries", async () => (await column(runtime, owed)).length === 0);
  await settle();
  // Or a test that opens these rows would post to whatever has the port by then.
  await owner.json("PATCH", `${path}/webhooks/${webhookId}`, { active: false });
  await settle();

  const { publicKey } = await owner.json<{ publicKey: string }>("GET", `${path}/audit/verification`);
  const { items } = await owner.json<{ items: object[] }>("GET", `${path}/members`);
  // Without what depends on who asks, or on the day.
  const lasting = ["id", "userId", "name", "email", "role", "department", "until", "earlierRole", "suspended"];
  const members = items.map((item) =>
    Object.fromEntries(Object.entries(item).filter(([key]) => lasting.includes(key))),
  );
  const known = { secrets: loadSecrets(stateFolder), ...credentials, publicKey, path, members };
  writeFileSync(`${stem}.json`, `${JSON.stringify(known, null, 2)}\n`);
  writeFileSync(`${stem}.jsonl`, await owner.text("GET", `${path}/audit/export?format=jsonl`));
  writeFileSync(`${stem}.sql`, await dump(runtime));
}

await runCommand(async () => {
  const stateFolder = mkdtempSync(join(tmpdir(), "rolecall-record-"));
  process.once("exit", () => rmSync(stateFolder, { recursive: true, force: true }));
  process.env.ROLECALL_STATE = stateFolder;
  const settings = await readSettings({ demo: false });
  await build();
  const { runtime, url } = await serve(settings);
  try {
    const document = await new Client(url.origin).text("GET", "/api/v1/openapi.json");
    writeFileSync(join(root, "apps/worker/openapi.json"), document);

    const names = migrationNames();
    const sums = names.map((name) => {
      const sql = readFileSync(join(paths.migrations, name));
      return `${createHash("sha256").update(sql).digest("hex")}  ${name}\n`;
    });
    writeFileSync(join(released, "migrations.sha256"), sums.join(""));

    // An earlier release's rows are never replaced: they are what is promised to open.
    const stem = join(released, `${names.at(-1)}`).replace(/\.sql$/, "");
    if (!existsSync(`${stem}.sql`)) await recordRows(stem, `http://localhost:${url.port}`, runtime, stateFolder);
  } finally {
    await runtime.dispose();
  }
});
