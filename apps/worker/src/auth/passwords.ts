import { limits } from "@repo/contract";
import { hashPassword, verifyPassword } from "better-auth/crypto";
import { type SQL, sql } from "drizzle-orm";
import { failure } from "../lib/errors.ts";

/** Refuses a new password of the wrong length, under Better Auth's codes. */
export function hashNewPassword(password: string): Promise<string> {
  if (password.length < limits.passwordMinLength) throw failure("PASSWORD_TOO_SHORT");
  if (password.length > limits.passwordMaxLength) throw failure("PASSWORD_TOO_LONG");
  return hashPassword(password);
}

/** Sets or replaces the password of the person whose id `userId` gives. If that is NULL, nothing happens. */
export function storePassword(userId: SQL, passwordHash: string): SQL[] {
  const isTheirs = sql`user_id = ${userId} and +provider_id = 'credential'`;
  const now = Date.now();
  return [
    sql`insert into account (id, account_id, provider_id, user_id, created_at, updated_at)
      select ${crypto.randomUUID()}, id, 'credential', id, ${now}, ${now} from user
      where id = ${userId} and not exists (select 1 from account where ${isTheirs})`,
    sql`update account set password = ${passwordHash}, updated_at = ${now} where ${isTheirs}`,
  ];
}

/** An imported hash. It is replaced by our own at the first sign-in. */
export function isForeignHash(hash: string): boolean {
  return hash.startsWith("$2");
}

export async function verifyAnyPassword({ hash, password }: { hash: string; password: string }): Promise<boolean> {
  return isForeignHash(hash) ? (await import("bcryptjs")).compare(password, hash) : verifyPassword({ hash, password });
}
