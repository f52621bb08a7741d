// Local D1 is more lenient than Cloudflare's. This refuses what that would, so that a test finds out first.

import { AsyncLocalStorage } from "node:async_hooks";
import { type D1Call, interceptD1 } from "./intercept-d1.ts";

const hostedLimits = { statementBytes: 100_000, rowBytes: 2_000_000, parameters: 100, queries: 1000 };

const invocation = new AsyncLocalStorage<{ queries: number }>();

/** Runs a request, a queue batch, a sweep or a call to a follower with its own count of queries. */
export function asInvocation<Result>(work: () => Result): Result {
  return invocation.run({ queries: 0 }, work);
}

/** A character takes at most three bytes, so nearly everything passes without being encoded. */
function isLargerThan(limit: number, values: unknown[]): boolean {
  const texts = values.filter((value) => typeof value === "string");
  if (texts.reduce((sum, { length }) => sum + length, 0) * 3 <= limit) return false;
  return new Blob(texts).size > limit;
}

function refuse(what: string): never {
  throw new Error(`D1_ERROR: hosted D1 would refuse ${what}`);
}

function checkCall({ sql, values }: D1Call): void {
  const count = invocation.getStore();
  if (count && ++count.queries > hostedLimits.queries) refuse("more than 1,000 queries in one invocation");
  if (sql.some((text) => isLargerThan(hostedLimits.statementBytes, [text]))) refuse("a statement over 100,000 bytes");
  if (values.some(({ length }) => length > hostedLimits.parameters)) refuse("more than 100 parameters");
  if (values.some((bound) => isLargerThan(hostedLimits.rowBytes, bound))) refuse("values over 2,000,000 bytes");
}

/** The rows of an answer, whether it is a batch's, or that of `all`, `raw` or `first`. */
function rowsIn(answer: unknown): unknown[] {
  return [answer].flat().flatMap((part) => (part as Partial<D1Result> | null)?.results ?? [part]);
}

export function withHostedLimits(db: D1Database): D1Database {
  return interceptD1(db, async (call, send) => {
    checkCall(call);
    const answer = await send();
    for (const row of rowsIn(answer)) {
      const values = row instanceof Object ? Object.values(row) : [row];
      if (isLargerThan(hostedLimits.rowBytes, values)) refuse("a row over 2,000,000 bytes");
    }
    return answer;
  });
}
