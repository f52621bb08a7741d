// A password counts only once one client has shown both it and the mailbox. Each half leaves a cookie, so they can come in either order.

import type { BetterAuthPlugin } from "better-auth";
import { APIError, createAuthEndpoint, formCsrfMiddleware, originCheck } from "better-auth/api";
import { setSessionCookie } from "better-auth/cookies";
import * as z from "zod";
import type { SignUp } from "../db/schema.ts";
import { appUrl, type Env } from "../lib/env.ts";
import { sha256 } from "../lib/sha256.ts";
import { type Recipient, sendLink, sendWithinLimit } from "./account-mail.ts";
import { type AuthContext, hookOn, ownCookie, setOwnCookie } from "./context.ts";
import {
  createLink,
  findOpenLink,
  linkIdentifier,
  linkLifetimeMinutes,
  type OpenLink,
  redeemLink,
  verificationUrl,
} from "./links.ts";
import { hashNewPassword, verifyAnyPassword } from "./passwords.ts";
import { checkProfile } from "./profile.ts";

const cookieSeconds = linkLifetimeMinutes * 60;

/** The hash is salted, so nobody can make this cookie who did not send that very sign-up. */
export async function notePasswordShown(ctx: AuthContext, passwordHash: string): Promise<void> {
  setOwnCookie(ctx, "sign_up", await sha256(passwordHash), cookieSeconds);
}

/** The passwords that were claimed for the address: by the link's own sign-up, and by the latest. */
function claimsOf({ details, passwordHash }: OpenLink): string[] {
  return [...new Set([details?.signUp?.passwordHash, passwordHash])].filter((hash) => typeof hash === "string");
}

async function passwordShown(ctx: AuthContext, link: OpenLink): Promise<string | undefined> {
  for (const hash of claimsOf(link)) if (ownCookie(ctx, "sign_up") === (await sha256(hash))) return hash;
  return undefined;
}

export function mailVerificationLink(
  env: Env,
  to: Recipient & { id: string },
  { callbackURL, signUp }: { callbackURL: string | null | undefined; signUp?: SignUp },
): void {
  sendWithinLimit(env, "verify", to, async () => {
    const token = await createLink(env, "verify-email", to.id, { signUp });
    await sendLink(env, "verify", to, verificationUrl(env, token, callbackURL));
  });
}

async function findVerificationLink(env: Env, token: string): Promise<OpenLink | undefined> {
  const link = await findOpenLink(env, await linkIdentifier("verify-email", token));
  return link?.emailVerified ? undefined : link;
}

function invalidToken(): APIError {
  return new APIError("UNAUTHORIZED", { code: "INVALID_TOKEN", message: "This link has been used, or has expired." });
}

async function verifyAndSignIn(env: Env, ctx: AuthContext, link: OpenLink, passwordHash: string): Promise<void> {
  if (!(await redeemLink(env, link, passwordHash))) throw invalidToken();
  const { internalAdapter } = ctx.context;
  const [session, user] = await Promise.all([
    internalAdapter.createSession(link.userId),
    internalAdapter.findUserById(link.userId),
  ]);
  if (!session || !user) throw invalidToken();
  await setSessionCookie(ctx, { session, user });
}

const query = z.object({
  token: z.string().max(2000),
  callbackURL: z.string().optional(),
  mailed: z.string().optional(),
});

/** The mailed form of this address only leads to a page. Better Auth's client calls it without `mailed`. */
async function openLink(
  env: Env,
  ctx: AuthContext,
  { token, callbackURL, mailed }: z.infer<typeof query>,
): Promise<void> {
  const link = await findVerificationLink(env, token);
  if (!link) {
    if (!callbackURL && !mailed) throw invalidToken();
    const back = new URL(callbackURL ?? appUrl(env, "/signin"), env.BASE_URL);
    back.searchParams.set("error", "INVALID_TOKEN");
    throw ctx.redirect(back.href);
  }
  const passwordHash = await passwordShown(ctx, link);
  if (passwordHash && !mailed) await verifyAndSignIn(env, ctx, link, passwordHash);
  else setOwnCookie(ctx, "mailbox", token, cookieSeconds);

  // Nobody has claimed a password for an account that the product made.
  const step = claimsOf(link).length > 0 ? "password" : "set-up";
  if (mailed)
    throw ctx.redirect(
      appUrl(env, "/verify-email", { token, callbackURL, email: link.email, step: passwordHash ? null : step }),
    );
  if (callbackURL) throw ctx.redirect(callbackURL);
}

const body = z.object({
  token: z.string().max(2000),
  password: z.string().optional(),
  name: z.string().optional(),
  callbackURL: z.string().optional(),
});

/** Whoever holds the link may choose the password, as with a reset, so a stranger's sign-up never leaves them stuck. */
async function finishSignUp(
  env: Env,
  ctx: AuthContext,
  { token, password, name }: z.infer<typeof body>,
): Promise<void> {
  const profile = name === undefined ? undefined : (await checkProfile({ name })).data;
  const link = await findVerificationLink(env, token);
  if (!link) throw invalidToken();
  const passwordHash = password === undefined ? await passwordShown(ctx, link) : await hashNewPassword(password);
  if (!passwordHash)
    throw new APIError("BAD_REQUEST", { code: "PASSWORD_REQUIRED", message: "Give the password too." });
  await verifyAndSignIn(env, ctx, link, passwordHash);
  if (profile) await ctx.context.internalAdapter.updateUser(link.userId, profile);
}

/** For a client that opened the link, and now gives the password by signing in. */
async function verifyOnSignIn(env: Env, ctx: AuthContext): Promise<void> {
  const token = ownCookie(ctx, "mailbox");
  const link = token ? await findVerificationLink(env, token) : undefined;
  const { email, password } = ctx.body ?? {};
  if (!link || link.email !== email || typeof password !== "string") return;
  for (const hash of claimsOf(link)) if (await verifyAnyPassword({ hash, password })) await redeemLink(env, link, hash);
}

export function verifyEmailPlugin(env: Env): BetterAuthPlugin {
  const use = [originCheck((ctx) => ctx.query.callbackURL)];
  return {
    id: "verify-email",
    endpoints: {
      verifyEmail: createAuthEndpoint("/verify-email", { method: "GET", query, use }, async (ctx) => {
        await openLink(env, ctx, ctx.query);
        return ctx.json({ status: true, user: null });
      }),
      finishSignUp: createAuthEndpoint(
        "/finish-sign-up",
        { method: "POST", body, use: [formCsrfMiddleware] },
        async (ctx) => {
          await finishSignUp(env, ctx, ctx.body);
          return ctx.json({ status: true, url: ctx.body.callbackURL ?? appUrl(env, "/") });
        },
      ),
    },
    hooks: { before: [hookOn(["/sign-in/email"], (ctx) => verifyOnSignIn(env, ctx))] },
  };
}
