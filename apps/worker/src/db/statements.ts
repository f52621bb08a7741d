import { fillPlaceholders, type Placeholder, type Query, type SQL, sql } from "drizzle-orm";
import { SQLiteAsyncDialect } from "drizzle-orm/sqlite-core";
import { memoizeWeak } from "../lib/memoize-weak.ts";
import { retryingTransient } from "../lib/transient.ts";

// Turning a Drizzle query into SQL takes longer than running it. So a query that is kept between requests is
// rendered once, and has a placeholder for whatever differs between them.

export interface Select<Rows = unknown> {
  readonly _: { readonly result: Rows };
  prepare(): { getQuery(): Query; mapResult(response: unknown, isFromBatch: boolean): unknown };
}

export type Queries = readonly Select[];
export type Results<Q extends Queries> = { [Index in keyof Q]: Q[Index]["_"]["result"] };

/** The values of placeholders, by name. */
export type Params = Record<string, string | number>;

/** The time of the read. `Date.now()` in a kept query would stay the time of the first request. */
export const now: Placeholder = sql.placeholder("now");

const dialect = new SQLiteAsyncDialect();
const renderSql = memoizeWeak((statement: SQL) => dialect.sqlToQuery(statement));
const renderSelect = memoizeWeak((query: Select) => query.prepare());

const isLong = (value: unknown): boolean => typeof value === "string" && value.length > 10_000;

/** A guard repeats a list of ids for each of its facts, and the copies together could pass D1's 2 MB. So a long one is bound once. */
function bind(d1: D1Database, query: Query, params: Params): D1PreparedStatement {
  const values = fillPlaceholders(query.params, params);
  if (values.filter(isLong).length < 2) return d1.prepare(query.sql).bind(...values);
  const distinct = [...new Set(values)];
  let next = 0;
  const numbered = query.sql.replace(/'[^']*'|\?/g, (token) =>
    token === "?" ? `?${distinct.indexOf(values[next++]) + 1}` : token,
  );
  return d1.prepare(numbered).bind(...distinct);
}

export function toStatement(d1: D1Database, statement: SQL, params: Params = {}): D1PreparedStatement {
  return bind(d1, renderSql(statement), params);
}

/** Runs the queries in one D1 call, and so at one moment. */
export async function selectAll<const Q extends Queries>(
  d1: D1Database,
  queries: Q,
  params: Params = {},
): Promise<Results<Q>> {
  const rendered = queries.map(renderSelect);
  const responses = await retryingTransient(() =>
    d1.batch(rendered.map((query) => bind(d1, query.getQuery(), params))),
  );
  return rendered.map((query, index) => query.mapResult(responses[index], true)) as Results<Q>;
}

/** Where D1 would allow only 100 parameters, a list goes in as one. */
export function listOf(values: readonly unknown[] | Placeholder): SQL {
  return sql`(select value from json_each(${Array.isArray(values) ? JSON.stringify(values) : values}))`;
}

/** Keeps each JSON parameter under D1's 2 MB, even at three bytes a character. */
export function inChunks<Item>(items: Item[]): Item[][] {
  const chunks: Item[][] = [];
  let room = 0;
  for (const item of items) {
    const { length } = JSON.stringify(item);
    if (length > room) {
      chunks.push([]);
      room = 400_000;
    }
    room -= length;
    chunks.at(-1)?.push(item);
  }
  return chunks;
}

/** Runs the statements in one batch: all of them, or none. */
export function runAll(d1: D1Database, statements: SQL[], params: Params = {}): Promise<D1Result[]> {
  return d1.batch(statements.map((statement) => toStatement(d1, statement, params)));
}

/** Whether a batch was undone by its insert into `write_guard`. */
export function isStale(error: unknown): boolean {
  return String(error).includes("stale_read");
}
