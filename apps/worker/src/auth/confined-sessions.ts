// Better Auth's side of a session that single sign-on began, for someone who has a second factor of their own.

import type { SignInMethod } from "@repo/policy";
import type { BetterAuthPlugin } from "better-auth";
import { getSessionFromCtx } from "better-auth/api";
import { sql } from "drizzle-orm";
import { runAll } from "../db/statements.ts";
import { loadAsUser } from "../engine/load-rows.ts";
import type { Env } from "../lib/env.ts";
import { type AuthContext, failureCodeOf, hookOn } from "./context.ts";

/** None of these reads or changes the account's settings by the session's right. */
const routesWhileConfined =
  /^\/(get-session|token|jwks|sign-(in|up|out)|finish-sign-up|callback|re(quest-password-reset|set-password)|two-factor\/verify-(totp|backup-code)|passkey\/\S+-authenticat)/;

const routesShowingFactor = [
  "/two-factor/verify-totp",
  "/two-factor/verify-backup-code",
  "/passkey/verify-registration",
];

async function ssoSessionIn(ctx: AuthContext): Promise<{ token: string } | undefined> {
  const session = (await getSessionFromCtx(ctx))?.session;
  return session?.signInMethod === "sso" ? session : undefined;
}

export function confinedSessions(env: Env): BetterAuthPlugin {
  async function refuseIfConfined(ctx: AuthContext): Promise<void> {
    const session = routesWhileConfined.test(ctx.path) ? undefined : await ssoSessionIn(ctx);
    // The load refuses a confined session.
    if (session)
      await loadAsUser(
        { env, via: "better-auth", credential: { kind: "cookie", value: session.token }, writes: false },
        () => [],
      );
  }

  /** Setting up a first factor shows it too, or the session that did so would be confined by it. */
  async function noteFactor(ctx: AuthContext): Promise<void> {
    const session = ctx.context.newSession?.session ?? ctx.context.session?.session;
    if (session?.signInMethod !== "sso" || failureCodeOf(ctx)) return;
    const method: SignInMethod = ctx.path.startsWith("/passkey/") ? "social" : "code";
    await runAll(env.DB, [sql`update session set sign_in_method = ${method} where id = ${session.id}`]);
  }

  return {
    id: "confined-sessions",
    hooks: { before: [hookOn("all", refuseIfConfined)], after: [hookOn(routesShowingFactor, noteFactor)] },
  };
}
