import { closeSync, openSync, writeSync } from "node:fs";
import type { DatabaseSync, SQLOutputValue } from "node:sqlite";
import { namesFrom, tablesOf } from "./scratch-database.ts";

export const maxStatementBytes = 100_000;
/** At up to eight bytes each, when written in hex. */
const pieceCharacters = 10_000;

function literal(value: SQLOutputValue): string {
  if (value instanceof Uint8Array) return `x'${Buffer.from(value).toString("hex")}'`;
  if (typeof value !== "string") return value === null ? "NULL" : String(value);
  // So that each statement is one line, which no importer can split wrongly.
  if (/\p{Cc}/u.test(value)) return `CAST(${literal(Buffer.from(value))} AS TEXT)`;
  return `'${value.replaceAll("'", "''")}'`;
}

/** A row that is too long for one statement is inserted with its long texts empty, and they are added in pieces. */
function* rowStatements(table: string, keys: string[], row: Record<string, SQLOutputValue>): Generator<string> {
  const insert = (values: SQLOutputValue[]): string =>
    `INSERT INTO "${table}" VALUES(${values.map(literal).join(",")});`;
  const whole = insert(Object.values(row));
  if (Buffer.byteLength(whole) < maxStatementBytes) return yield whole;

  const long = Object.keys(row).filter(
    (column) => !keys.includes(column) && typeof row[column] === "string" && row[column].length > 1000,
  );
  yield insert(Object.entries(row).map(([column, value]) => (long.includes(column) ? "" : value)));
  const where = keys.map((key) => `"${key}" = ${literal(row[key] ?? null)}`).join(" AND ");
  for (const column of long) {
    const characters = Array.from(String(row[column]));
    for (let at = 0; at < characters.length; at += pieceCharacters) {
      const piece = characters.slice(at, at + pieceCharacters).join("");
      yield `UPDATE "${table}" SET "${column}" = "${column}" || ${literal(piece)} WHERE ${where};`;
    }
  }
}

/** Tables and indexes, then rows with parents first, then triggers, which would otherwise count the rows twice. */
export function* dumpOf(db: DatabaseSync): Generator<string> {
  const tables = tablesOf(db);
  const definitions = (type: string): string[] =>
    tables.flatMap((table) =>
      namesFrom(
        db,
        "select sql || ';' name from sqlite_master where type = ? and tbl_name = ? and sql is not null",
        type,
        table,
      ),
    );
  yield* definitions("table");
  yield* definitions("index");
  for (const table of tables) {
    const keys = namesFrom(db, "select name from pragma_table_info(?) where pk", table);
    for (const row of db.prepare(`select * from "${table}"`).iterate()) yield* rowStatements(table, keys, row);
  }
  yield* definitions("trigger");
}

export function writeLines(file: string, ...parts: Iterable<string>[]): void {
  const descriptor = openSync(file, "w", 0o600);
  try {
    for (const part of parts) for (const line of part) writeSync(descriptor, `${line}\n`);
  } finally {
    closeSync(descriptor);
  }
}
