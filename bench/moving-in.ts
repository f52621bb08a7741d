import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { DatabaseSync } from "node:sqlite";
import { text } from "node:stream/consumers";
import { root } from "../apps/cli/src/paths.ts";
import { round, startBench } from "./harness.ts";

/** Better Auth's tables, with people who have passwords, in organizations of 1,000. */
function writeSource(file: string, people: number): void {
  using db = new DatabaseSync(file);
  db.exec(`
    create table numbers as with recursive up(n) as (select 0 union all select n + 1 from up where n < ${people - 1}) select n, hex(randomblob(16)) id from up;
    create table user as select id, 'Person ' || n name, 'person' || n || '@example.com' email, 1 emailVerified from numbers;
    create table account as select n id, id userId, 'credential' providerId, lower(hex(randomblob(16)) || ':' || hex(randomblob(64))) password from numbers;
    create table organization as select 'org' || (n / 1000) id, 'Moved' name, 'moved-' || n slug from numbers where n % 1000 = 0;
    create table member as select 'm' || id id, 'org' || (n / 1000) organizationId, id userId, iif(n % 1000, 'member', 'owner') role from numbers`);
}

const reportPeak = "data:text/javascript,process.on('exit',()=>console.log('peak',process.resourceUsage().maxRSS))";

async function importPeople(people: number): Promise<object> {
  const folder = mkdtempSync(join(tmpdir(), "rolecall-bench-"));
  const bench = await startBench();
  try {
    writeSource(join(folder, "auth.sqlite"), people);
    const started = performance.now();
    const args = [
      "--import",
      reportPeak,
      join(root, "apps/cli/src/rolecall.ts"),
      "import",
      join(folder, "auth.sqlite"),
      "--from",
      "better-auth",
    ];
    const env = { ...process.env, ROLECALL_URL: bench.origin, ROLECALL_PRODUCT_KEY: bench.productKey };
    const child = spawn(process.execPath, args, { env, stdio: ["ignore", "pipe", "ignore"] });
    const [printed] = await Promise.all([text(child.stdout), once(child, "close")]);
    if (!printed.includes(`members: ${people} imported`)) throw new Error(printed);
    return {
      seconds: round((performance.now() - started) / 1000),
      "peak MB of the command": Math.round(Number(printed.match(/peak (\d+)/)?.[1]) / 1000),
    };
  } finally {
    await bench.stop();
    rmSync(folder, { recursive: true });
  }
}

export async function movingIn(): Promise<void> {
  console.table({
    "Import 10,000 people": await importPeople(10_000),
    "Import 100,000 people": await importPeople(100_000),
  });
}
