// Every route at which a password or a code could be guessed takes an attempt first.

import { type ErrorCode, emailAddress, limits } from "@repo/contract";
import type { BetterAuthPlugin } from "better-auth";
import { APIError, getSessionFromCtx } from "better-auth/api";
import { type Allowance, giveBack, take, takeOrRefuse } from "../engine/allowances.ts";
import { inBackground } from "../lib/background.ts";
import { clientNetwork } from "../lib/client-network.ts";
import type { Env } from "../lib/env.ts";
import { type AuthContext, failureCodeOf, hookOn } from "./context.ts";
import { knownClient, rememberClient } from "./known-clients.ts";
import { proofAllowance } from "./reauthentication.ts";
import { methodByRoute } from "./sessions.ts";

const { passwordGuesses, strangersPasswordGuesses, codeGuesses, guessMinutes: minutes } = limits;

async function passwordAllowances(env: Env, ctx: AuthContext, email: string): Promise<Allowance[]> {
  const client = await knownClient(env, ctx, email);
  // Whoever has been let in once can collect any number of known clients, so those share a count too.
  if (client) {
    return [
      { key: `password ${client} ${email}`, limit: passwordGuesses, minutes },
      { key: `password known ${email}`, limit: limits.knownClientsPasswordGuesses, minutes },
    ];
  }
  // One network alone cannot use up what all strangers share, so it cannot keep the holder off a new device.
  return [
    { key: `password ${clientNetwork(ctx.headers)} ${email}`, limit: passwordGuesses, minutes },
    { key: `password strangers ${email}`, limit: strangersPasswordGuesses, minutes },
  ];
}

async function codeAllowances(env: Env, ctx: AuthContext, holder: { id: string; email: string }): Promise<Allowance[]> {
  const client = await knownClient(env, ctx, holder.email);
  const own = { key: `code ${client ?? "strangers"} ${holder.id}`, limit: codeGuesses, minutes };
  return client ? [own, { key: `code known ${holder.id}`, limit: limits.knownClientsCodeGuesses, minutes }] : [own];
}

/** The person whose code is asked for: signed in, or halfway there. */
async function findCodeHolder(ctx: AuthContext): Promise<{ id: string; email: string } | null | undefined> {
  const signedIn = await getSessionFromCtx(ctx);
  if (signedIn) return signedIn.user;
  const { internalAdapter, createAuthCookie, secret } = ctx.context;
  const challengeId = await ctx.getSignedCookie(createAuthCookie("two_factor").name, secret);
  const challenge = challengeId ? await internalAdapter.findVerificationValue(challengeId) : undefined;
  return challenge && challenge.expiresAt > new Date() ? internalAdapter.findUserById(challenge.value) : undefined;
}

/** An authenticator's code is accepted for a minute and a half. */
const codeLifetimeMinutes = 2;

const codeRoutes = ["/two-factor/verify-totp", "/two-factor/verify-backup-code"];
const wrongGuesses = ["INVALID_EMAIL_OR_PASSWORD", "INVALID_PASSWORD", "INVALID_CODE", "INVALID_BACKUP_CODE"];

export function guessLimits(env: Env): BetterAuthPlugin {
  const takenByRequest = new WeakMap<object, Allowance[]>();

  async function takeGuess(ctx: AuthContext, allowances: Allowance[], code?: ErrorCode): Promise<void> {
    await takeOrRefuse(env, allowances, code);
    takenByRequest.set(ctx.context, allowances);
  }

  async function beforeSignIn(ctx: AuthContext): Promise<void> {
    const email = emailAddress.safeParse(ctx.body?.email).data;
    if (email) await takeGuess(ctx, await passwordAllowances(env, ctx, email));
  }

  async function beforeOwnPassword(ctx: AuthContext): Promise<void> {
    const signedIn = await getSessionFromCtx(ctx);
    if (signedIn) await takeGuess(ctx, [proofAllowance(signedIn.user.id)]);
  }

  async function beforeCode(ctx: AuthContext): Promise<void> {
    const holder = await findCodeHolder(ctx);
    if (!holder) return;
    await takeGuess(ctx, await codeAllowances(env, ctx, holder), "ACCOUNT_TEMPORARILY_LOCKED");
    if (ctx.path !== "/two-factor/verify-totp") return;
    const wasUsed = await take(env, {
      key: `used ${ctx.body?.code} ${holder.id}`,
      limit: 1,
      minutes: codeLifetimeMinutes,
    });
    if (wasUsed)
      throw new APIError("UNAUTHORIZED", { code: "INVALID_CODE", message: "A code works once. Wait for the next." });
  }

  async function afterGuess(ctx: AuthContext): Promise<void> {
    const taken = takenByRequest.get(ctx.context);
    if (taken && !wrongGuesses.includes(failureCodeOf(ctx) ?? ""))
      inBackground("give back", () => giveBack(env, taken));
  }

  async function afterSignIn(ctx: AuthContext): Promise<void> {
    const { newSession } = ctx.context;
    if (newSession) await rememberClient(env, ctx, newSession.user.email);
  }

  return {
    id: "guess-limits",
    hooks: {
      before: [
        hookOn(["/sign-in/email"], beforeSignIn),
        hookOn(["/change-password", "/verify-password"], beforeOwnPassword),
        hookOn(codeRoutes, beforeCode),
      ],
      after: [hookOn("all", afterGuess), hookOn(Object.keys(methodByRoute), afterSignIn)],
    },
  };
}
