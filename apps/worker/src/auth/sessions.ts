import { errorKinds, expectedUserHeader } from "@repo/contract";
import type { SignInMethod } from "@repo/policy";
import type { BetterAuthPlugin } from "better-auth";
import { APIError, getSessionFromCtx } from "better-auth/api";
import { and, eq, ne } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { member, session, user } from "../db/schema.ts";
import { followerOf } from "../engine/nudge.ts";
import { inBackground } from "../lib/background.ts";
import type { Env } from "../lib/env.ts";
import { failure } from "../lib/errors.ts";
import { type AuthContext, hookOn } from "./context.ts";

/** The routes that can end in a sign-in. */
export const methodByRoute: Record<string, SignInMethod> = {
  "/sign-in/email": "password",
  "/verify-email": "password",
  "/finish-sign-up": "password",
  "/change-password": "password",
  "/sign-in/social": "social",
  "/callback/:id": "social",
  "/passkey/verify-authentication": "passkey",
  "/two-factor/verify-totp": "code",
  "/two-factor/verify-backup-code": "code",
};

/** The requests in which a passkey has checked a PIN or a fingerprint. */
export const userVerifiedIn = new WeakSet<object>();

/** A session that replaces another, as when two-factor is switched on, keeps its method and its age. */
export async function noteSignInMethod<Session extends object>(
  session: Session,
  ctx: AuthContext | null,
): Promise<{ data: Session }> {
  if (!ctx || "signInMethod" in session) return { data: session };
  const signInMethod = userVerifiedIn.has(ctx.context) ? "verifying-passkey" : methodByRoute[ctx.path];
  return { data: { ...session, signInMethod } };
}

export function closeLiveConnections(env: Env, userId: string): void {
  inBackground("close live connections", async () => {
    const memberships = await connect(env.DB).select().from(member).where(eq(member.userId, userId));
    await Promise.all(
      memberships.map(({ organizationId }) => followerOf(env, organizationId).closeLapsed(organizationId)),
    );
  });
}

export async function endOtherSessions(env: Env, userId: string, keptSessionId: string): Promise<void> {
  await connect(env.DB)
    .delete(session)
    .where(and(eq(session.userId, userId), ne(session.id, keptSessionId)));
  closeLiveConnections(env, userId);
}

/** A page says whom it was opened for. If another tab has since signed in as someone else, it acts for nobody. */
async function refuseOtherPerson(ctx: AuthContext): Promise<void> {
  const expected = ctx.headers?.get(expectedUserHeader);
  if (!expected || routesForAnyone.test(ctx.path)) return;
  const signedIn = await getSessionFromCtx(ctx);
  if (signedIn && signedIn.user.id !== expected) throw failure("ACCOUNT_CHANGED");
}

const routesForAnyone =
  /^\/(get-session|sign-in|sign-up|finish-sign-up|re(quest-password-reset|set-password)|passkey\/\S+-authenticat)/;

export const samePerson: BetterAuthPlugin = {
  id: "same-person",
  hooks: { before: [hookOn("all", refuseOtherPerson)] },
};

/** It comes after the password is checked, so it tells nothing to someone who only guesses. A trigger backs it up. */
export async function refuseBanned(env: Env, userId: string): Promise<void> {
  const [holder] = await connect(env.DB).select({ banned: user.banned }).from(user).where(eq(user.id, userId));
  if (holder?.banned) throw new APIError("FORBIDDEN", { code: "BANNED_USER", message: errorKinds.BANNED_USER.message });
}
