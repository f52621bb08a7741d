export interface D1Call {
  sql: string[];
  /** The values bound to each statement. */
  values: unknown[][];
  statements: D1PreparedStatement[];
}

type Around = <Result>(call: D1Call, send: () => Promise<Result>) => Promise<Result>;

/** A class rather than a proxy, since every local request passes through it. */
class InterceptedStatement {
  readonly #around: Around;
  readonly sql: string;
  readonly values: unknown[];
  readonly original: D1PreparedStatement;

  constructor(around: Around, sql: string, original: D1PreparedStatement, values: unknown[] = []) {
    this.#around = around;
    this.sql = sql;
    this.original = original;
    this.values = values;
  }

  #send<Result>(send: () => Promise<Result>): Promise<Result> {
    return this.#around(callOf([this]), send);
  }

  bind(...values: unknown[]): InterceptedStatement {
    return new InterceptedStatement(this.#around, this.sql, this.original.bind(...values), values);
  }

  first(column?: string): Promise<unknown> {
    return this.#send(() => (column === undefined ? this.original.first() : this.original.first(column)));
  }

  run(): Promise<D1Result> {
    return this.#send(() => this.original.run());
  }

  all(): Promise<D1Result> {
    return this.#send(() => this.original.all());
  }

  raw(options?: { columnNames?: false }): Promise<unknown[]> {
    return this.#send(() => this.original.raw(options));
  }
}

function callOf(statements: InterceptedStatement[]): D1Call {
  return {
    sql: statements.map(({ sql }) => sql),
    values: statements.map(({ values }) => values),
    statements: statements.map(({ original }) => original),
  };
}

/** Wraps every round trip to D1. A batch is one round trip. */
export function interceptD1(db: D1Database, around: Around): D1Database {
  return {
    prepare: (sql: string) => new InterceptedStatement(around, sql, db.prepare(sql)),
    batch: (statements: InterceptedStatement[]) => {
      const call = callOf(statements);
      return around(call, () => db.batch(call.statements));
    },
    exec: (sql: string) => db.exec(sql),
  } as unknown as D1Database;
}

/** Imitates a distant database: half the wait on the way there, half on the way back. */
export function delayed(db: D1Database, delayMs: number): D1Database {
  if (!delayMs) return db;
  return interceptD1(db, async (_call, send) => {
    await scheduler.wait(Math.ceil(delayMs / 2));
    return send().finally(() => scheduler.wait(Math.floor(delayMs / 2)));
  });
}
