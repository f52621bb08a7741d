import type { Role } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import type { SQLiteTable } from "drizzle-orm/sqlite-core";
import type { Queries, Select } from "../db/statements.ts";
import type { Scope } from "./scope.ts";

/**
 * Something that a decision rests on. Its fingerprint is an SQL expression that the load evaluates and
 * the commit's guard evaluates again, so a row that changed, went or appeared is caught alike.
 */
export type Fact<Value> = (scope: Scope) => ScopedFact<Value>;

export interface ScopedFact<Value> {
  queries: Queries;
  fingerprint: SQL;
  read: (results: unknown[], roles: readonly Role[]) => Value;
}

/** If this object is kept between requests, with placeholders for their input, its SQL is rendered only once. */
export type Facts<Values> = { [Name in keyof Values]: Fact<Values[Name]> };

export type Condition = (scope: Scope) => SQL | undefined;

/**
 * A number below 2³¹ that tells rows apart. SQLite has no hash function, but the hex of a UUID's characters has only
 * decimal digits, so its random end can be read as a number.
 */
const rowNumber = "((cast(hex(substr(id, -8)) as integer) + rowid) % 2147483647)";

/**
 * Three numbers, however many rows match. Versions only rise, so any edit shows in their sum. Rows that came and went
 * in equal number show in the checksum, which squares its terms so that neighbouring ids do not cancel out.
 */
export function versionsOf(table: SQLiteTable, where: SQL | undefined, limit = -1): SQL {
  return sql`(select json_array(count(*), sum(version), sum(n * n % 2147483647))
    from (select version, ${sql.raw(rowNumber)} n from ${table} where ${where} limit ${sql.raw(String(limit))}))`;
}

/** A fact from one query. */
export function rowsFact<Query extends Select, Value>(
  query: Query,
  fingerprint: SQL,
  read: (rows: Query["_"]["result"], roles: readonly Role[]) => Value,
): ScopedFact<Value> {
  return { queries: [query], fingerprint, read: ([rows], roles) => read(rows, roles) };
}

/** A fact that is its own fingerprint: one SQL value. */
export function valueFact<Value>(expression: (scope: Scope) => SQL, read: (value: unknown) => Value): Fact<Value> {
  return (scope) => {
    const fingerprint = expression(scope);
    return rowsFact(scope.db.select({ value: fingerprint.as("value") }).from(sql`(select 1)`), fingerprint, ([row]) =>
      read(row?.value),
    );
  };
}

/** For what a command need not read this time. */
export function constantFact<Value>(value: Value): Fact<Value> {
  return () => ({ queries: [], fingerprint: sql`null`, read: () => value });
}

export function mapFact<From, To>(fact: Fact<From>, map: (value: From) => To): Fact<To> {
  return (scope) => {
    const { read, ...rest } = fact(scope);
    return { ...rest, read: (results, roles) => map(read(results, roles)) };
  };
}

export function allFacts<Values>(facts: Facts<Values>): Fact<Values> {
  return (scope) => {
    const parts = Object.entries<Fact<unknown>>(facts).map(([name, fact]) => ({ name, ...fact(scope) }));
    return {
      queries: parts.flatMap(({ queries }) => queries),
      fingerprint: sql`json_array(${sql.join(
        parts.map(({ fingerprint }) => fingerprint),
        sql`, `,
      )})`,
      read: (results, roles) => {
        const unread = [...results];
        return Object.fromEntries(
          parts.map(({ name, queries, read }) => [name, read(unread.splice(0, queries.length), roles)]),
        ) as Values;
      },
    };
  };
}

/** Carries a fact from the load that needs its queries to the results that come back. */
export class FactLoader<Value> {
  readonly #fact: Fact<Value>;
  #scoped: ScopedFact<Value> | undefined;

  constructor(fact: Fact<Value>) {
    this.#fact = fact;
  }

  queries = (scope: Scope): Queries => {
    this.#scoped = this.#fact(scope);
    return this.#scoped.queries;
  };

  read(results: readonly unknown[], roles: readonly Role[]): Value {
    if (!this.#scoped) throw new Error("A fact was read before it was loaded.");
    return this.#scoped.read([...results], roles);
  }
}

/** Reads a fact for any member, even one who is to be refused: for the few rows that their denial names. */
export function ungated<Value>(fact: Fact<Value>): Fact<Value> {
  return (scope) => fact(scope.ungated ?? scope);
}

/** For what a command only shows in its answer: a change to it need not send the command round again. */
export function unguarded<Value>(fact: Fact<Value>): Fact<Value> {
  return (scope) => ({ ...fact(scope), fingerprint: sql`null` });
}
