import { generateRandomString } from "better-auth/crypto";
import { and, eq, gt, type SQL, sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { account, user, verification } from "../db/schema.ts";
import { isStale, runAll } from "../db/statements.ts";
import type { Env } from "../lib/env.ts";
import { appUrl } from "../lib/env.ts";
import { fold } from "../lib/fold.ts";
import { sha256 } from "../lib/sha256.ts";
import { storePassword } from "./passwords.ts";

export type Link = typeof verification.$inferSelect;

type Purpose = "verify-email" | "change-email";

export const linkLifetimeMinutes = 60;

/** Only its hash is stored. The token begins with its purpose, so that a route can tell without the database. */
export async function createLink(
  env: Env,
  purpose: Purpose,
  userId: string,
  details: Link["details"],
  minutes: number = linkLifetimeMinutes,
): Promise<string> {
  const token = `${purpose}-${generateRandomString(40, "a-z", "A-Z", "0-9")}`;
  const now = new Date();
  await connect(env.DB)
    .insert(verification)
    .values({
      id: crypto.randomUUID(),
      identifier: await linkIdentifier(purpose, token),
      value: userId,
      details,
      createdAt: now,
      updatedAt: now,
      expiresAt: new Date(now.getTime() + minutes * 60_000),
    });
  return token;
}

export async function linkIdentifier(purpose: Purpose, token: string): Promise<string> {
  return `${purpose}:${await sha256(token)}`;
}

export interface OpenLink {
  id: string;
  details: Link["details"];
  userId: string;
  email: string;
  emailVerified: boolean;
  language: string | null;
  /** The account's password. While its address is not verified, that is only the latest sign-up's claim. */
  passwordHash: string | null;
}

export async function findOpenLink(env: Env, identifier: string): Promise<OpenLink | undefined> {
  const [found] = await connect(env.DB)
    .select({
      id: verification.id,
      details: verification.details,
      userId: verification.value,
      email: user.email,
      emailVerified: user.emailVerified,
      language: user.language,
      passwordHash: account.password,
    })
    .from(verification)
    .innerJoin(user, eq(user.id, verification.value))
    .leftJoin(account, and(eq(account.userId, user.id), eq(account.providerId, "credential")))
    .where(and(eq(verification.identifier, identifier), gt(verification.expiresAt, new Date())));
  return found;
}

/** Nothing that a stranger's sign-up chose may stay on the account. */
function settleProfile({ userId, details }: OpenLink): SQL {
  const isUnverified = sql`id = ${userId} and not email_verified`;
  if (!details?.signUp) return sql`update user set image = null, notice_mail = 1 where ${isUnverified}`;
  const { name, image, language, noticeMail } = details.signUp;
  return sql`update user set name = ${name}, name_key = ${fold(name)}, image = ${image}, language = ${language},
    notice_mail = ${Number(noticeMail)} where ${isUnverified}`;
}

/**
 * For someone who has shown both the mailbox and a password. In one batch it verifies the address, sets the
 * password, and ends every link and session. Answers false if the link was used or ended meanwhile.
 */
export async function redeemLink(env: Env, link: OpenLink, passwordHash: string): Promise<boolean> {
  const { id, userId } = link;
  const statements = [
    sql`insert into write_guard select 0 where not exists (select 1 from verification where id = ${id})`,
    ...storePassword(sql`${userId}`, passwordHash),
    settleProfile(link),
    sql`update user set email_verified = 1, updated_at = ${Date.now()} where id = ${userId}`,
    sql`delete from verification where value = ${userId}`,
    sql`delete from session where user_id = ${userId}`,
  ];
  try {
    await runAll(env.DB, statements);
    return true;
  } catch (error) {
    if (isStale(error)) return false;
    throw error;
  }
}

export function verificationUrl(env: Env, token: string, callbackURL: string | null | undefined): string {
  return appUrl(env, "/api/auth/verify-email", { token, callbackURL, mailed: "true" });
}
