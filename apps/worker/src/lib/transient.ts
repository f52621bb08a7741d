// Cloudflare restarts a database or a Durable Object now and then. D1 tells that by its message, the latter by a flag.

import { describeError } from "./log.ts";

const transientMessages =
  /Network connection lost|caused object to be reset|reset because its code was updated|transient issue on remote node|Replica disconnected/;

function hasFlag(error: unknown, flag: "retryable" | "overloaded"): boolean {
  return error instanceof Error && flag in error && Reflect.get(error, flag) === true;
}

/** Trying again at once would only add to it. */
export function isOverload(error: unknown): boolean {
  return (
    hasFlag(error, "overloaded") ||
    /is overloaded|exceeded its (CPU time|memory) limit|exceeded timeout/.test(describeError(error))
  );
}

export function isTransient(error: unknown): boolean {
  return !isOverload(error) && (hasFlag(error, "retryable") || transientMessages.test(describeError(error)));
}

export const maxTransientTries = 3;

/** For work that does no harm if it happens twice. */
export async function retryingTransient<Result>(work: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await work();
    } catch (error) {
      if (attempt === maxTransientTries || !isTransient(error)) throw error;
      await scheduler.wait(attempt * 25 * (1 + Math.random()));
    }
  }
}
