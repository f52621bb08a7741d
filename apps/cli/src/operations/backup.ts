import { createReadStream, existsSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import type { DatabaseSync } from "node:sqlite";
import { text } from "node:stream/consumers";
import { unstable_splitSqlQuery } from "wrangler";
import { ExplainedError } from "../explained-error.ts";
import { brokenTrails, checkRestores } from "./check-backup.ts";
import { dumpOf, writeLines } from "./dump.ts";
import { loadInto, namesFrom, openScratch, statementsOf, tablesOf } from "./scratch-database.ts";
import type { Wrangler } from "./wrangler.ts";

export type Place = "--local" | "--remote";

/**
 * D1's export writes a line break as \n, so in a text that has one, a real backslash and n come back as another. It may
 * also end a text at a NUL. These updates put such texts right.
 */
async function repairs(wrangler: Wrangler, place: Place, db: DatabaseSync): Promise<string[]> {
  const queries = tablesOf(db).flatMap((table) => {
    const columns = (where: string): string[] =>
      namesFrom(db, `select '"' || name || '"' name from pragma_table_info(?) where ${where}`, table);
    const [key, texts] = [columns("pk"), columns("type like 'text'")];
    if (key.length === 0 || texts.length === 0) return [];
    const isMangled = (column: string): string =>
      `(instr(${column}, char(10)) and instr(${column}, '\\n') or instr(${column}, char(13)) and instr(${column}, '\\r') or instr(${column}, char(0)))`;
    const sets = texts.map(
      (column) => `iif(${isMangled(column)}, ', ${column} = CAST(x''' || hex(${column}) || ''' AS TEXT)', '')`,
    );
    const row = key.map((column) => `' AND ${column} = ' || quote(${column})`);
    return `select 'UPDATE "${table}" SET ' || substr(${sets.join(" || ")}, 3) || ' WHERE true' || ${row.join(" || ")} repair
      from "${table}" where ${texts.map(isMangled).join(" or ")}`;
  });
  const answers: { results: { repair: string }[] }[] = JSON.parse(
    await wrangler("d1", "execute", "DB", place, "--json", "--command", queries.join(";\n")),
  );
  return answers.flatMap(({ results }) => results.map(({ repair }) => repair));
}

/**
 * What was owed when the backup was taken has most likely been sent since. It is listed as failed instead, so that an
 * admin can still send it.
 */
const sendNothingAgain = [
  "UPDATE delivery SET status = 'failed', error = 'RESTORED' WHERE status = 'pending' AND NOT (kind = 'invitation' AND attempts = 0 AND due_at > unixepoch() * 1000);",
  "REPLACE INTO trail_cursor SELECT organization_id, max(seq) FROM audit_entry GROUP BY organization_id;",
];

async function inFolder<Result>(
  prefix: string,
  work: (path: (name: string) => string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(prefix);
  return work((name) => join(folder, name)).finally(() => rmSync(folder, { recursive: true, force: true }));
}

/** Answers what the operator should know. The file appears only once it has been restored on trial. */
export async function backUp(wrangler: Wrangler, place: Place, file: string): Promise<string[]> {
  if (existsSync(file)) throw new ExplainedError(`${file} exists already. Choose another name.`);
  if (!existsSync(dirname(file))) throw new ExplainedError(`There is no folder ${dirname(file)}.`);
  return inFolder(`${file}-`, async (path) => {
    await wrangler("d1", "export", "DB", place, "--no-data", "--output", path("schema.sql"));
    await wrangler("d1", "export", "DB", place, "--no-schema", "--output", path("rows.sql"));
    const schema = unstable_splitSqlQuery(readFileSync(path("schema.sql"), "utf8"));
    using db = openScratch(path("exported.sqlite"));
    await loadInto(
      db,
      schema.filter((statement) => /^\s*CREATE (TABLE|(UNIQUE )?INDEX)/i.test(statement)),
    );
    await loadInto(db, statementsOf(path("rows.sql")));
    await loadInto(db, await repairs(wrangler, place, db));
    await loadInto(
      db,
      schema.filter((statement) => /^\s*CREATE TRIGGER/i.test(statement)),
    );
    await loadInto(db, sendNothingAgain);

    writeLines(path("whole.sql"), [firstLine], dumpOf(db), [lastLine]);
    await checkRestores(path("whole.sql"), db, path("trial.sqlite"));
    renameSync(path("whole.sql"), file);
    return ["The backup was restored on trial, and gave the same rows.", ...(await brokenTrails(db))];
  });
}

const firstLine = "-- A Rolecall backup. It is whole if its last line says so.";
const lastLine = "-- The backup is whole.";

/** A backup of an earlier release has neither line. */
async function isCutShort(file: string): Promise<boolean> {
  const [start, end] = await Promise.all([
    text(createReadStream(file, { end: firstLine.length })),
    text(createReadStream(file, { start: Math.max(0, statSync(file).size - 100) })),
  ]);
  return start.startsWith(firstLine) && !end.includes(lastLine);
}

/** The file is written out anew first, since one from an earlier release may have statements that D1 refuses. */
export async function restore(wrangler: Wrangler, place: Place, file: string): Promise<string[]> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new ExplainedError(`There is no file ${file}.`);
  if (await isCutShort(file)) throw new ExplainedError(`${file} is cut short. Nothing was restored.`);
  return inFolder(join(tmpdir(), "rolecall-restore-"), async (path) => {
    using db = openScratch(path("backup.sqlite"));
    await loadInto(db, statementsOf(file));
    if (namesFrom(db, "select name from sqlite_master where name = 'audit_entry_no_update'").length === 0)
      throw new ExplainedError(`${file} is not a whole backup of Rolecall. Nothing was restored.`);
    await loadInto(db, sendNothingAgain);
    writeLines(path("restore.sql"), dumpOf(db));

    const execute = (...args: string[]): Promise<string> => wrangler("d1", "execute", "DB", place, "--yes", ...args);
    const [{ results }] = JSON.parse(
      await execute("--json", "--command", "select 1 from sqlite_master where name = 'd1_migrations'"),
    );
    if (results.length > 0)
      throw new ExplainedError("The database is not empty. Restore into a new one: see docs/deploying.md.");
    await execute("--file", path("restore.sql"));
    return await brokenTrails(db);
  });
}
