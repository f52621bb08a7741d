// Exact counts in D1. Cloudflare's rate limiter is approximate and counts per location, so it cannot protect one account.

import type { ErrorCode } from "@repo/contract";
import { eq, inArray, lt, lte, or, sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { attemptCount } from "../db/schema.ts";
import type { Env } from "../lib/env.ts";
import { failure } from "../lib/errors.ts";
import { sha256 } from "../lib/sha256.ts";

export interface Allowance {
  key: string;
  limit: number;
  minutes: number;
}

/** Takes one attempt. Answers 0, or the seconds to wait if none is left. */
export async function take(env: Env, { key, limit, minutes }: Allowance): Promise<number> {
  const db = connect(env.DB);
  const hashed = await sha256(key);
  const now = Date.now();
  const isOver = lte(attemptCount.resetsAt, now);
  const [taken, [current]] = await db.batch([
    db
      .insert(attemptCount)
      .values({ key: hashed, count: 1, resetsAt: now + minutes * 60_000 })
      .onConflictDoUpdate({
        target: attemptCount.key,
        set: { count: sql`iif(${isOver}, 1, count + 1)`, resetsAt: sql`iif(${isOver}, excluded.resets_at, resets_at)` },
        setWhere: or(isOver, lt(attemptCount.count, limit)),
      })
      .returning(),
    db.select().from(attemptCount).where(eq(attemptCount.key, hashed)),
  ]);
  return taken.length > 0 ? 0 : Math.max(1, Math.ceil(((current?.resetsAt ?? now) - now) / 1000));
}

/** An attempt is taken before it is judged, so that a burst cannot pass the limit. One that was right is given back. */
export async function giveBack(env: Env, allowances: Allowance[]): Promise<void> {
  const keys = await Promise.all(allowances.map(({ key }) => sha256(key)));
  await connect(env.DB)
    .update(attemptCount)
    .set({ count: sql`max(count - 1, 0)` })
    .where(inArray(attemptCount.key, keys));
}

/** Takes one from each in turn, or from none. */
async function takeAll(env: Env, allowances: Allowance[]): Promise<number> {
  for (const [index, allowance] of allowances.entries()) {
    const wait = await take(env, allowance);
    if (wait === 0) continue;
    if (index > 0) await giveBack(env, allowances.slice(0, index));
    return wait;
  }
  return 0;
}

export async function takeOrRefuse(
  env: Env,
  allowances: Allowance[],
  code: ErrorCode = "TOO_MANY_REQUESTS",
): Promise<void> {
  const retryAfter = await takeAll(env, allowances);
  if (retryAfter === 0) return;
  const message = `Too many attempts for this account. Try again in ${Math.ceil(retryAfter / 60)} minutes.`;
  throw failure(code, { message, data: { retryAfter } });
}
