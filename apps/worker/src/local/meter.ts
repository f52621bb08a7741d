import { interceptD1 } from "./intercept-d1.ts";

const usage = { calls: 0, rows: 0, written: 0, slowestMs: 0 };
const meteredEnvs = new WeakMap<object, object>();

/**
 * Answers a request that has an `x-d1-usage` header with one of its own: D1 calls, rows read, the slowest call's milliseconds, and rows written.
 * The count is right only while one such request runs at a time.
 */
export async function withMeter<Env extends { DB: D1Database }>(
  request: Request,
  env: Env,
  handle: (env: Env) => Promise<Response>,
): Promise<Response> {
  if (!request.headers.has("x-d1-usage")) return handle(env);
  const metered = meteredEnvs.get(env) ?? {
    ...env,
    DB: interceptD1(env.DB, async (_call, send) => {
      usage.calls++;
      const started = Date.now();
      const result = await send();
      usage.slowestMs = Math.max(usage.slowestMs, Date.now() - started);
      for (const each of [result].flat() as Partial<D1Result | null>[]) {
        usage.rows += each?.meta?.rows_read ?? 0;
        usage.written += each?.meta?.rows_written ?? 0;
      }
      return result;
    }),
  };
  meteredEnvs.set(env, metered);
  Object.assign(usage, { calls: 0, rows: 0, written: 0, slowestMs: 0 });
  const answer = await handle(metered as Env);
  const response = new Response(answer.body, answer);
  response.headers.set("x-d1-usage", `${usage.calls},${usage.rows},${usage.slowestMs},${usage.written}`);
  return response;
}
