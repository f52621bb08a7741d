import type { Env } from "./env.ts";
import { failure } from "./errors.ts";

/** These repeat the figures in wrangler.toml, which a binding does not reveal. */
const rateLimits = {
  WRITE_LIMIT: { retryAfter: 10, message: "The limit is 1,000 writes in 10 seconds." },
  SIGN_IN_LIMIT: { retryAfter: 60, message: "The limit is 20 attempts a minute." },
};

export async function enforceRateLimit(env: Env, limit: keyof typeof rateLimits, key: string): Promise<void> {
  const { success } = await env[limit].limit({ key });
  if (success) return;
  const { retryAfter, message } = rateLimits[limit];
  throw failure("TOO_MANY_REQUESTS", { message, data: { retryAfter } });
}
