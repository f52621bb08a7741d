import { limits } from "@repo/contract";
import { languages } from "@repo/i18n";
import { builtInRoles, statements, toGrants } from "@repo/policy";
import type { Auth, BetterAuthOptions } from "better-auth";
import { drizzleAdapter } from "better-auth/adapters/drizzle";
import { APIError } from "better-auth/api";
import { betterAuth } from "better-auth/minimal";
import { createAccessControl } from "better-auth/plugins/access";
import { jwt } from "better-auth/plugins/jwt";
import { organization } from "better-auth/plugins/organization";
import { twoFactor } from "better-auth/plugins/two-factor";
import { eq } from "drizzle-orm";
import { drizzle } from "drizzle-orm/d1";
import { z } from "zod";
import { connect } from "../db/client.ts";
import * as schema from "../db/schema.ts";
import { followerOf } from "../engine/nudge.ts";
import { inBackground } from "../lib/background.ts";
import { type Env, trustedOrigins } from "../lib/env.ts";
import { fold } from "../lib/fold.ts";
import { describeError, log } from "../lib/log.ts";
import { sendAccountMail } from "./account-mail.ts";

const ac = createAccessControl(statements);
const roles = Object.fromEntries(
  Object.entries(builtInRoles).map(([key, role]) => [key, ac.newRole(toGrants(role.permissions))]),
);

const language = z.enum(Object.keys(languages), `language: Expected one of ${Object.keys(languages).join(", ")}`);

function closeLiveConnections(env: Env, userId: string): void {
  inBackground("close live connections", async () => {
    const memberships = await connect(env.DB).select().from(schema.member).where(eq(schema.member.userId, userId));
    await Promise.all(
      memberships.map(({ organizationId }) => followerOf(env, organizationId).closeLapsed(organizationId)),
    );
  });
}

/** Better Auth takes any value for these two. */
async function checkProfile<User extends { name?: unknown; image?: unknown }>(user: User): Promise<{ data: User }> {
  if (!z.string().max(2000).nullish().safeParse(user.image).success) {
    throw new APIError("BAD_REQUEST", {
      code: "BAD_REQUEST",
      message: "image: Expected a URL of at most 2000 characters",
    });
  }
  if (user.name === undefined) return { data: user };
  const name = typeof user.name === "string" ? user.name.trim() : "";
  if (!name || name.length > limits.nameLength) {
    const message = `name: Expected 1 to ${limits.nameLength} characters`;
    throw new APIError("BAD_REQUEST", { code: "INVALID_NAME", message });
  }
  return { data: { ...user, name, nameKey: fold(name) } };
}

function createAuth(env: Env): Auth {
  return betterAuth<BetterAuthOptions>({
    appName: "Rolecall",
    baseURL: env.BASE_URL,
    secret: env.BETTER_AUTH_SECRET,
    trustedOrigins: trustedOrigins(env),
    database: drizzleAdapter(drizzle(env.DB, { schema }), { provider: "sqlite", schema }),
    emailAndPassword: {
      enabled: true,
      // No session before verification, or a stranger could set up two-factor on someone else's address.
      requireEmailVerification: true,
      revokeSessionsOnPasswordReset: true,
      sendResetPassword: ({ user, url }) => sendAccountMail(env, "reset", user, url),
      onExistingUserSignUp: async ({ user }) => {
        // Two claims on an unverified address: either may be a stranger's, so neither password may survive its verification.
        if (!user.emailVerified) await connect(env.DB).delete(schema.account).where(eq(schema.account.userId, user.id));
        await sendAccountMail(env, "existing", user, new URL("/forgot-password", env.BASE_URL).href);
      },
    },
    emailVerification: {
      sendOnSignIn: true,
      autoSignInAfterVerification: true,
      sendVerificationEmail: ({ user, url }) => sendAccountMail(env, "verify", user, url),
    },
    // Listing one's sessions would otherwise need a sign-in within the day. What is dangerous asks for the password.
    session: { freshAge: 0 },
    user: {
      additionalFields: {
        nameKey: { type: "string", required: false, input: false, returned: false },
        language: { type: "string", required: false, validator: { input: language } },
        noticeMail: {
          type: "boolean",
          required: false,
          validator: { input: z.boolean("noticeMail: Expected true or false") },
        },
      },
    },
    databaseHooks: {
      user: { create: { before: checkProfile }, update: { before: checkProfile } },
      session: { delete: { after: async ({ userId }) => closeLiveConnections(env, userId) } },
    },
    plugins: [
      // A token names a user and a session, never a role.
      jwt({
        disableSettingJwtHeader: true,
        jwt: { issuer: env.BASE_URL, audience: env.BASE_URL, definePayload: ({ session }) => ({ sid: session.id }) },
      }),
      twoFactor(),
      organization({ ac, roles, dynamicAccessControl: { enabled: true } }),
    ],
    // Its limiter counts per isolate; ours is a binding.
    rateLimit: { enabled: false },
    // Unexpected errors go to our handler, which answers them in JSON.
    onAPIError: { throw: true },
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

const instances = new WeakMap<Env, Auth>();

/** Built once per isolate. */
export function authFor(env: Env): Auth {
  const auth = instances.get(env) ?? createAuth(env);
  instances.set(env, auth);
  return auth;
}
