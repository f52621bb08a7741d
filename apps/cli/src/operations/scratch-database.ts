// A backup passes through a SQLite file on this machine, where it can be checked and put in an order that D1 takes.

import { createReadStream } from "node:fs";
import { DatabaseSync } from "node:sqlite";
import { ExplainedError } from "../explained-error.ts";

export function openScratch(file: string, { checksKeys = false } = {}): DatabaseSync {
  const db = new DatabaseSync(file, { enableForeignKeyConstraints: checksKeys });
  db.exec("pragma journal_mode = memory; pragma synchronous = off");
  return db;
}

/** Only at a line feed: a text may have other line ends in it. */
async function* linesOf(file: string): AsyncGenerator<string> {
  let rest = "";
  for await (const piece of createReadStream(file, { encoding: "utf8", highWaterMark: 1 << 20 })) {
    const lines = (rest + piece).split("\n");
    rest = lines.pop() ?? "";
    yield* lines;
  }
  yield rest;
}

/** A statement of a dump ends with a line, and not inside a text or a trigger. */
export async function* statementsOf(file: string): AsyncGenerator<string> {
  let statement = "";
  let quotes = 0;
  for await (const line of linesOf(file)) {
    if (!statement && /^\s*(--|$)/.test(line)) continue;
    statement += statement ? `\n${line}` : line;
    quotes += line.split("'").length - 1;
    const end = /^\s*CREATE TRIGGER/i.test(statement) ? /\bEND;\s*$/i : /;\s*$/;
    if (quotes % 2 === 1 || !end.test(line.slice(-100))) continue;
    // SQLite would take a NUL for the end of the statement.
    yield statement.replaceAll("\0", "'||char(0)||'");
    [statement, quotes] = ["", 0];
  }
  if (statement) throw new ExplainedError(`${file} ends in the middle of a statement, so it is not whole.`);
}

export async function loadInto(db: DatabaseSync, statements: AsyncIterable<string> | Iterable<string>): Promise<void> {
  db.exec("begin");
  for await (const statement of statements) {
    try {
      if (!/^\s*(PRAGMA|BEGIN|COMMIT)\b/i.test(statement)) db.exec(statement);
    } catch (error) {
      throw new ExplainedError(
        `A statement cannot be loaded: ${(error as Error).message}, at ${statement.slice(0, 70)}…`,
      );
    }
  }
  db.exec("commit");
}

export function namesFrom(db: DatabaseSync, query: string, ...values: string[]): string[] {
  return db
    .prepare(query)
    .all(...values)
    .map(({ name }) => String(name));
}

/** Each comes after the tables that it refers to. */
export function tablesOf(db: DatabaseSync): string[] {
  const ordered = new Set<string>();
  function add(table: string): void {
    namesFrom(db, `select "table" name from pragma_foreign_key_list(?1) where "table" <> ?1`, table).forEach(add);
    ordered.add(table);
  }
  namesFrom(
    db,
    "select name from sqlite_master where type = 'table' and name not glob 'sqlite_*' and name not glob '_cf_*'",
  ).forEach(add);
  return [...ordered];
}
