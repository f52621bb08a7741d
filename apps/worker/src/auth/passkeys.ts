import { getAuthenticatorName, passkey as passkeyPlugin } from "@better-auth/passkey";
import { limits } from "@repo/contract";
import { wayName } from "@repo/i18n";
import { limitExceeded } from "@repo/policy";
import type { BetterAuthPlugin } from "better-auth";
import { getSessionFromCtx } from "better-auth/api";
import { eq } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { passkey, session } from "../db/schema.ts";
import type { Env } from "../lib/env.ts";
import { invalidInput, refusalFailure } from "../lib/errors.ts";
import { tellHolder } from "./account-mail.ts";
import { type AuthContext, failureCodeOf, hookOn } from "./context.ts";
import { checkName } from "./profile.ts";
import { userVerifiedIn } from "./sessions.ts";

async function checkNewPasskey(env: Env, ctx: AuthContext): Promise<void> {
  if (ctx.body?.name) checkName(ctx.body.name);
  // It would turn an old session's proof into a new sign-in.
  if (ctx.body?.createSession) throw invalidInput({ field: "createSession", message: "Not supported" });
  const signedIn = await getSessionFromCtx(ctx);
  if (!signedIn || ctx.path === "/passkey/update-passkey") return;
  const existing = await connect(env.DB).$count(passkey, eq(passkey.userId, signedIn.user.id));
  if (existing >= limits.passkeys) throw refusalFailure(limitExceeded(limits.passkeys));
}

async function afterAdding(env: Env, ctx: AuthContext & { context: { returned?: unknown } }): Promise<void> {
  const signedIn = ctx.context.session;
  if (!signedIn || failureCodeOf(ctx)) return;
  const { id, name } = ctx.context.returned as { id: string; name: string | null };
  tellHolder(env, "wayAdded", signedIn.user, (t) => wayName(t, "passkey", name));
  if (!userVerifiedIn.has(ctx.context)) return;
  const db = connect(env.DB);
  await db.batch([
    db.update(passkey).set({ verifiesUser: true }).where(eq(passkey.id, id)),
    // They have just used it, so they need not sign in again to get where two factors are required.
    db.update(session).set({ signInMethod: "verifying-passkey" }).where(eq(session.id, signedIn.session.id)),
  ]);
}

export function passkeys(env: Env): BetterAuthPlugin {
  const plugin = passkeyPlugin({
    rpID: new URL(env.BASE_URL).hostname,
    // Sign-in names no account first, so only a passkey that the browser can find by itself is of any use.
    authenticatorSelection: { residentKey: "required", userVerification: "preferred" },
    registration: {
      afterVerification: ({ ctx, verification: { registrationInfo } }) => {
        if (registrationInfo?.userVerified) userVerifiedIn.add(ctx.context);
        return { name: getAuthenticatorName(registrationInfo?.aaguid) };
      },
    },
    authentication: {
      afterVerification: async ({ ctx, verification: { authenticationInfo } }) => {
        if (!authenticationInfo.userVerified) return;
        userVerifiedIn.add(ctx.context);
        // It may have been given a PIN since it was added.
        await connect(env.DB)
          .update(passkey)
          .set({ verifiesUser: true })
          .where(eq(passkey.credentialID, authenticationInfo.credentialID));
      },
    },
  });
  const namingRoutes = [
    "/passkey/generate-register-options",
    "/passkey/verify-registration",
    "/passkey/update-passkey",
  ];
  return {
    ...plugin,
    hooks: {
      before: [hookOn(namingRoutes, (ctx) => checkNewPasskey(env, ctx))],
      after: [hookOn(["/passkey/verify-registration"], (ctx) => afterAdding(env, ctx))],
    },
  };
}
