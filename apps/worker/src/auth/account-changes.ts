// Better Auth's routes that change how a person signs in. Each needs proof before, and tells the holder after.

import { limits } from "@repo/contract";
import { isStrongProof, type Proof } from "@repo/policy";
import type { BetterAuthPlugin } from "better-auth";
import { APIError, getSessionFromCtx } from "better-auth/api";
import { constantTimeEqual, makeSignature } from "better-auth/crypto";
import type { Env } from "../lib/env.ts";
import { failure } from "../lib/errors.ts";
import { currentSecret } from "../lib/secrets.ts";
import { type SecurityEvent, tellHolder } from "./account-mail.ts";
import { type AuthContext, failureCodeOf, hookOn, ownCookie, setOwnCookie } from "./context.ts";
import { loadWithProof } from "./reauthentication.ts";
import { endOtherSessions } from "./sessions.ts";

const twoFactorRoutes = [
  "/two-factor/enable",
  "/two-factor/disable",
  "/two-factor/get-totp-uri",
  "/two-factor/generate-backup-codes",
];
const addingRoutes = ["/link-social", "/passkey/generate-register-options", "/passkey/verify-registration"];

/** The very session that Better Auth will act on. A request can carry several cookies of one name. */
async function sessionToken(ctx: AuthContext): Promise<string> {
  const signedIn = await getSessionFromCtx(ctx);
  if (!signedIn) throw failure("UNAUTHORIZED");
  return signedIn.session.token;
}

async function proofIn(env: Env, ctx: AuthContext): Promise<Proof> {
  const credential = { kind: "cookie", value: await sessionToken(ctx) } as const;
  const password = typeof ctx.body?.password === "string" ? ctx.body.password : undefined;
  return (await loadWithProof({ env, via: "better-auth", credential, writes: true }, password)).proof;
}

async function beforeTwoFactorChange(env: Env, ctx: AuthContext): Promise<void> {
  if (!isStrongProof(await proofIn(env, ctx))) {
    if (!ctx.body?.password) throw failure("REAUTHENTICATION_REQUIRED");
    throw new APIError("BAD_REQUEST", { code: "INVALID_PASSWORD", message: "Invalid password" });
  }
  // Better Auth would now ask for the password itself, unless it finds none. This context is the request's own copy.
  ctx.context.internalAdapter = { ...ctx.context.internalAdapter, findCredentialAccount: async () => null };
}

/** A passkey's ceremony begins with a GET, which has no place for a password. `/verify-password` leaves this cookie for it. */
async function proofCookie(env: Env, ctx: AuthContext, until: number): Promise<string> {
  return `${until}.${await makeSignature(`proof ${await sessionToken(ctx)} ${until}`, currentSecret(env))}`;
}

async function notePasswordVerified(env: Env, ctx: AuthContext): Promise<void> {
  const seconds = limits.proofMinutes * 60;
  if (!failureCodeOf(ctx))
    setOwnCookie(ctx, "proof", await proofCookie(env, ctx, Date.now() + seconds * 1000), seconds);
}

async function beforeAddingWay(env: Env, ctx: AuthContext): Promise<void> {
  const cookie = ownCookie(ctx, "proof") ?? "";
  const until = Number(cookie.split(".")[0]);
  if (until > Date.now() && constantTimeEqual(cookie, await proofCookie(env, ctx, until))) return;
  if ((await proofIn(env, ctx)) === "none") throw failure("REAUTHENTICATION_REQUIRED");
}

function eventOf({ path, context }: AuthContext): SecurityEvent | undefined {
  const wasOn = Boolean(context.session?.user.twoFactorEnabled);
  if (path === "/change-password") return "passwordChanged";
  if (path === "/two-factor/generate-backup-codes") return "backupCodes";
  if (path === "/two-factor/disable" && wasOn) return "twoFactorOff";
  return path === "/two-factor/verify-totp" && !wasOn ? "twoFactorOn" : undefined;
}

async function afterChange(env: Env, ctx: AuthContext): Promise<void> {
  const holder = ctx.context.session?.user;
  const event = eventOf(ctx);
  if (!holder || !event || failureCodeOf(ctx)) return;
  tellHolder(env, event, holder);
  // They began with one factor, and would now pass for two.
  if (event === "twoFactorOn") await endOtherSessions(env, holder.id, ctx.context.newSession?.session.id ?? "");
}

export function accountChanges(env: Env): BetterAuthPlugin {
  return {
    id: "account-changes",
    hooks: {
      before: [
        hookOn(twoFactorRoutes, (ctx) => beforeTwoFactorChange(env, ctx)),
        hookOn(addingRoutes, (ctx) => beforeAddingWay(env, ctx)),
      ],
      after: [
        hookOn(["/verify-password"], (ctx) => notePasswordVerified(env, ctx)),
        hookOn("all", (ctx) => afterChange(env, ctx)),
      ],
    },
  };
}
