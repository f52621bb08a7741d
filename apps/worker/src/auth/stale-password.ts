// A password takes a while to check. If it is replaced meanwhile, that sign-in must not outlive the change.

import type { BetterAuthPlugin } from "better-auth";
import { APIError } from "better-auth/api";
import { and, eq, sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { account, user } from "../db/schema.ts";
import { runAll } from "../db/statements.ts";
import type { Env } from "../lib/env.ts";
import { type AuthContext, failureCodeOf, hookOn } from "./context.ts";

async function findPassword(env: Env, ctx: AuthContext): Promise<{ userId: string; hash: string | null } | undefined> {
  const [found] = await connect(env.DB)
    .select({ userId: account.userId, hash: account.password })
    .from(user)
    .innerJoin(account, and(eq(account.userId, user.id), sql`+${account.providerId} = 'credential'`))
    .where(eq(user.email, String(ctx.body?.email)));
  return found;
}

export function refuseStalePassword(env: Env): BetterAuthPlugin {
  const seenByRequest = new WeakMap<object, Awaited<ReturnType<typeof findPassword>>>();

  async function before(ctx: AuthContext): Promise<void> {
    seenByRequest.set(ctx.context, await findPassword(env, ctx));
  }

  async function after(ctx: AuthContext): Promise<void> {
    const seen = seenByRequest.get(ctx.context);
    if (!seen || failureCodeOf(ctx) || seen.hash === (await findPassword(env, ctx))?.hash) return;
    await runAll(env.DB, [
      sql`delete from session where id = ${ctx.context.newSession?.session.id ?? ""}`,
      // A sign-in that waits for its code.
      sql`delete from verification where value = ${seen.userId}`,
    ]);
    throw new APIError("UNAUTHORIZED", { code: "INVALID_EMAIL_OR_PASSWORD", message: "Invalid email or password" });
  }

  const routes = ["/sign-in/email"];
  return { id: "stale-password", hooks: { before: [hookOn(routes, before)], after: [hookOn(routes, after)] } };
}
