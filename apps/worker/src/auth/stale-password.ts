// A password takes a while to check. If it is replaced meanwhile, that sign-in must not outlive the change.

import type { BetterAuthPlugin } from "better-auth";
import { APIError } from "better-auth/api";
import { hashPassword } from "better-auth/crypto";
import { and, eq, sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { account, user } from "../db/schema.ts";
import { runAll } from "../db/statements.ts";
import type { Env } from "../lib/env.ts";
import { type AuthContext, failureCodeOf, hookOn } from "./context.ts";
import { isForeignHash, verifyAnyPassword } from "./passwords.ts";

async function findPassword(env: Env, ctx: AuthContext): Promise<{ userId: string; hash: string | null } | undefined> {
  const [found] = await connect(env.DB)
    .select({ userId: account.userId, hash: account.password })
    .from(user)
    .innerJoin(account, and(eq(account.userId, user.id), sql`+${account.providerId} = 'credential'`))
    .where(eq(user.email, String(ctx.body?.email)));
  return found;
}

/** Before the sign-in proper, since a change of hash ends the challenge for a second factor. */
async function replaceForeignHash(
  env: Env,
  { userId, hash }: { userId: string; hash: string },
  password: unknown,
): Promise<void> {
  if (typeof password !== "string" || !(await verifyAnyPassword({ hash, password }))) return;
  await runAll(env.DB, [
    sql`update account set password = ${await hashPassword(password)} where user_id = ${userId} and password = ${hash}`,
  ]);
}

export function refuseStalePassword(env: Env): BetterAuthPlugin {
  const seenByRequest = new WeakMap<object, Awaited<ReturnType<typeof findPassword>>>();

  async function before(ctx: AuthContext): Promise<void> {
    let found = await findPassword(env, ctx);
    if (found?.hash && isForeignHash(found.hash)) {
      await replaceForeignHash(env, { ...found, hash: found.hash }, ctx.body?.password);
      found = await findPassword(env, ctx);
    }
    seenByRequest.set(ctx.context, found);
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
