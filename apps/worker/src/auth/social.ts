import { limits, normalizeAddress, type SocialProvider, socialProviderIds } from "@repo/contract";
import { wayName } from "@repo/i18n";
import type { BetterAuthOptions } from "better-auth";
import { getOAuthState } from "better-auth/api";
import { and, eq, gt, type SQL, sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { user } from "../db/schema.ts";
import { listOf, runAll } from "../db/statements.ts";
import { inBackground } from "../lib/background.ts";
import type { Env } from "../lib/env.ts";
import { tellHolder } from "./account-mail.ts";
import { admitsSignUp } from "./admission.ts";
import { maxImageLength } from "./profile.ts";
import { takeOverUnverified } from "./take-over.ts";

type Settings = { clientId: string; clientSecret: string };

function settingsOf(env: Env, provider: SocialProvider): Settings | undefined {
  const prefix = provider.toUpperCase() as Uppercase<SocialProvider>;
  const clientId = env[`${prefix}_CLIENT_ID`];
  const clientSecret = env[`${prefix}_CLIENT_SECRET`];
  return clientId && clientSecret ? { clientId, clientSecret } : undefined;
}

export function configuredProviders(env: Env): SocialProvider[] {
  return socialProviderIds.filter((provider) => settingsOf(env, provider));
}

/** Whatever a provider sends, in a form that an account can hold. */
function toProfile(
  email: string | null | undefined,
  name: string | null | undefined,
  image: string | undefined,
): { email?: string; name?: string; image?: string } {
  const address = email ? normalizeAddress(email) : undefined;
  return {
    email: address,
    name: (name?.trim() || address?.split("@")[0])?.slice(0, limits.nameLength),
    image: image && image.length <= maxImageLength ? image : undefined,
  };
}

export function socialProviders(env: Env): BetterAuthOptions["socialProviders"] {
  const [google, github, microsoft] = socialProviderIds.map((provider) => settingsOf(env, provider));
  return {
    ...(google && {
      google: {
        ...google,
        disableIdTokenSignIn: true,
        prompt: "select_account",
        mapProfileToUser: ({ email, name, picture }) => toProfile(email, name, picture),
      },
    }),
    ...(github && {
      github: {
        ...github,
        mapProfileToUser: ({ email, name, login, avatar_url }) => toProfile(email, name || login, avatar_url),
      },
    }),
    ...(microsoft && {
      microsoft: {
        ...microsoft,
        authority: env.MICROSOFT_AUTHORITY,
        disableIdTokenSignIn: true,
        disableProfilePhoto: true,
        disableDefaultScope: true,
        scope: ["openid", "profile", "email"],
        prompt: "select_account",
        // Any Entra admin can type any address. This claim says that the tenant has proved its domain.
        mapProfileToUser: (profile) => ({
          ...toProfile(profile.email, profile.name, undefined),
          ...([true, "true", "1", 1].includes(profile.xms_edov) && { emailVerified: true }),
        }),
      },
    }),
  };
}

async function wasRemoved(env: Env, userId: string, providerId = ""): Promise<boolean> {
  const [holder] = await connect(env.DB)
    .select({ removed: user.removedProviders })
    .from(user)
    .where(eq(user.id, userId));
  return holder?.removed.includes(providerId) ?? false;
}

type Validate = NonNullable<NonNullable<BetterAuthOptions["user"]>["validateUserInfo"]>;

/** An address that the provider has not verified neither makes an account nor reaches one. */
export function admitFromProvider(env: Env): Validate {
  return async ({ user, source }) => {
    if (source.action === "sign-in") return undefined;
    if (!user.emailVerified) return { error: "PROVIDER_EMAIL_NOT_VERIFIED" };
    if (source.action !== "link-account")
      return (await admitsSignUp(env, String(user.email))) ? undefined : { error: "SIGN_UP_CLOSED" };
    const isAskedFor = Boolean((await getOAuthState())?.link);
    if (!isAskedFor && (await wasRemoved(env, String(user.id), source.oauth?.providerId)))
      return { error: "PROVIDER_REMOVED" };
    await runAll(env.DB, takeOverUnverified(String(user.id), String(user.name)));
    return undefined;
  };
}

/** We only sign people in, so a provider's tokens are not kept. */
export async function dropTokens<Account extends object>(account: Account): Promise<{ data: Account }> {
  return { data: { ...account, accessToken: null, refreshToken: null, idToken: null } };
}

export function tellOfProvider(env: Env, { userId, providerId }: { userId: string; providerId: string }): void {
  inBackground("tell of provider", async () => {
    const [holder] = await connect(env.DB)
      .select({ email: user.email, language: user.language })
      .from(user)
      .where(and(eq(user.id, userId), gt(countOfWays(env, userId), 1)));
    // The first way is no news: it has just made the account.
    if (holder) tellHolder(env, "wayAdded", holder, (t) => wayName(t, providerId));
  });
}

/** The rows of `account` with which someone can sign in: a password, or a provider that is set up. */
export function isUsableAccount(env: Env): SQL {
  return sql`(account.password is not null or account.provider_id in ${listOf(configuredProviders(env))})`;
}

export function countOfWays(env: Env, userId: string): SQL {
  return sql`((select count(*) from account where user_id = ${userId} and ${isUsableAccount(env)})
    + (select count(*) from passkey where user_id = ${userId}))`;
}
