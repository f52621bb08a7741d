import { limits } from "@repo/contract";
import { builtInRoles, statements, toGrants } from "@repo/policy";
import type { Auth, BetterAuthOptions, BetterAuthPlugin } from "better-auth";
import { drizzleAdapter } from "better-auth/adapters/drizzle";
import { betterAuth } from "better-auth/minimal";
import { createAccessControl } from "better-auth/plugins/access";
import { jwt } from "better-auth/plugins/jwt";
import { organization } from "better-auth/plugins/organization";
import { drizzle } from "drizzle-orm/d1";
import * as schema from "../db/schema.ts";
import { appUrl, configurationOf, type Env, trustedOrigins } from "../lib/env.ts";
import { describeError, log } from "../lib/log.ts";
import { memoizeWeak } from "../lib/memoize-weak.ts";
import { versionedSecrets } from "../lib/secrets.ts";
import { accountChanges } from "./account-changes.ts";
import { confinedSessions } from "./confined-sessions.ts";
import { guessLimits } from "./guessing.ts";
import { verifyAnyPassword } from "./passwords.ts";
import { checkProfile, profileFields } from "./profile.ts";
import { mailResetLink, resetPasswordPlugin } from "./reset-password.ts";
import { secondFactor } from "./second-factor.ts";
import { closeLiveConnections, noteSignInMethod, refuseBanned, samePerson } from "./sessions.ts";
import { signUpPlugin } from "./sign-up.ts";
import { admitFromProvider, dropTokens, socialProviders, tellOfProvider } from "./social.ts";
import { refuseStalePassword } from "./stale-password.ts";
import { typedText } from "./typed-text.ts";
import { mailVerificationLink, verifyEmailPlugin } from "./verify-email.ts";

const ac = createAccessControl(statements);
const roles = Object.fromEntries(
  Object.entries(builtInRoles).map(([key, role]) => [key, ac.newRole(toGrants(role.permissions))]),
);

const ownField = { type: "string", required: false, input: false } as const;

function createAuth(env: Env, morePlugins: BetterAuthPlugin[] = []): Auth {
  const secrets = versionedSecrets(env);
  return betterAuth<BetterAuthOptions>({
    appName: configurationOf(env).name,
    baseURL: appUrl(env, "/api/auth"),
    secret: env.BETTER_AUTH_SECRET,
    secrets: secrets.length > 0 ? secrets : undefined,
    trustedOrigins: trustedOrigins(env),
    database: drizzleAdapter(drizzle(env.DB, { schema }), { provider: "sqlite", schema }),
    emailAndPassword: {
      enabled: true,
      // No session before verification, or a stranger could set up two-factor on someone else's address.
      requireEmailVerification: true,
      password: { verify: verifyAnyPassword },
      minPasswordLength: limits.passwordMinLength,
      maxPasswordLength: limits.passwordMaxLength,
      sendResetPassword: async ({ user, url, token }) => mailResetLink(env, user, url, token),
    },
    emailVerification: {
      sendOnSignIn: true,
      // Better Auth's own token could not be ended, so only the destination is taken from its link.
      sendVerificationEmail: async ({ user, url }) => {
        const callbackURL = new URL(url).searchParams.get("callbackURL");
        mailVerificationLink(env, user, { callbackURL: callbackURL === "/" ? null : callbackURL });
      },
    },
    socialProviders: socialProviders(env),
    account: { updateAccountOnSignIn: false, accountLinking: { requireLocalEmailVerified: false } },
    session: {
      // Listing one's sessions would otherwise need a sign-in within the day. What is dangerous asks for proof.
      freshAge: 0,
      additionalFields: { signInMethod: ownField, ssoOrganizationId: ownField, ssoConnectionId: ownField },
    },
    user: { additionalFields: profileFields, validateUserInfo: admitFromProvider(env) },
    databaseHooks: {
      user: { create: { before: checkProfile }, update: { before: checkProfile } },
      account: {
        create: { before: dropTokens, after: async (account) => tellOfProvider(env, account) },
        update: { before: dropTokens },
      },
      session: {
        create: {
          before: (session, ctx) => refuseBanned(env, session.userId).then(() => noteSignInMethod(session, ctx)),
        },
        delete: { after: async ({ userId }) => closeLiveConnections(env, userId) },
      },
    },
    // Hooks run in this order. A sign-in is not remembered until the second factor has had its say.
    plugins: [
      typedText,
      samePerson,
      confinedSessions(env),
      secondFactor(env),
      guessLimits(env),
      accountChanges(env),
      signUpPlugin(env),
      verifyEmailPlugin(env),
      refuseStalePassword(env),
      resetPasswordPlugin(env),
      ...morePlugins,
      // A token names a user and a session, never a role.
      jwt({
        disableSettingJwtHeader: true,
        jwt: { issuer: env.BASE_URL, audience: env.BASE_URL, definePayload: ({ session }) => ({ sid: session.id }) },
      }),

      organization({ ac, roles, dynamicAccessControl: { enabled: true } }),
    ],
    // Its limiter counts per isolate; ours is a binding.
    rateLimit: { enabled: false },
    // Unexpected errors go to our handler, which answers them in JSON.
    onAPIError: { throw: true, errorURL: appUrl(env, "/signin") },
    logger: {
      level: "error",
      log: (_level, message, ...details) =>
        log("error", "auth.error", { message, details: details.map(describeError) }),
    },
    advanced: {
      // Left unset, the check turns itself off under test.
      disableOriginCheck: false,
      ipAddress: { ipAddressHeaders: ["cf-connecting-ip"] },
      database: {
        joins: true,
        // It objects that the plugin could not insert members or roles, which is as intended.
        validateSchema: false,
        generateId: () => crypto.randomUUID(),
        // It lists a person's organizations and sessions without paging, and would stop at 100.
        defaultFindManyLimit: 1000,
      },
    },
  });
}

/** Built once per isolate. */
export const authFor: (env: Env) => Auth = memoizeWeak((env) => createAuth(env));

const built = new WeakMap<Env, Auth>();

/** WebAuthn's parsers are slow to start, so only the passkey routes load them. */
export async function authWithPasskeys(env: Env): Promise<Auth> {
  const { passkeys } = await import("./passkeys.ts");
  const auth = built.get(env) ?? createAuth(env, [passkeys(env)]);
  built.set(env, auth);
  return auth;
}
