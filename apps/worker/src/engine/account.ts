import type { Account } from "@repo/policy";
import { confinedTo, type SessionOrigin } from "@repo/policy";
import { and, eq, sql } from "drizzle-orm";
import { connect, type Reader } from "../db/client.ts";
import { apiKey, user } from "../db/schema.ts";
import type { Select } from "../db/statements.ts";
import { inBackground } from "../lib/background.ts";
import { failure } from "../lib/errors.ts";
import { log } from "../lib/log.ts";
import type { Call, CredentialLookup } from "./call.ts";

export interface StoredAccount extends Account {
  image: string | null;
  language: string | null;
  hasAuthenticator: boolean;
  hasVerifyingPasskey: boolean;
  /** Null with an API key. */
  session: ({ createdAt: number; expiresAt: number } & SessionOrigin) | null;
  /** The API key that the request came with. */
  key: { id: string; organizationId: string; readOnly: number; lastUsedAt: number | null } | null;
}

export function selectAccount(db: Reader, { userId, isSession, isKey }: CredentialLookup): Select<StoredAccount[]> {
  const { name, email, emailVerified } = user;
  const key = !isKey
    ? sql`null`
    : sql`(select json_object('id', id, 'organizationId', organization_id, 'readOnly', read_only, 'lastUsedAt', last_used_at) from api_key where ${isKey})`;
  return db
    .select({
      userId: user.id,
      name,
      email,
      emailVerified,
      image: user.image,
      language: user.language,
      hasAuthenticator: user.twoFactorEnabled,
      hasVerifyingPasskey: user.hasVerifyingPasskey,
      session: sql`(select json_object('createdAt', created_at, 'expiresAt', expires_at, 'signInMethod', sign_in_method,
          'ssoOrganizationId', sso_organization_id, 'ssoConnectionId', sso_connection_id) from session where ${isSession})`
        .mapWith((json: string): StoredAccount["session"] => JSON.parse(json))
        .as("session"),
      key: key.mapWith((json: string): StoredAccount["key"] => JSON.parse(json)).as("key"),
    })
    .from(user)
    .where(and(eq(user.id, userId), eq(user.banned, false)));
}

export function admit(call: Call, account: StoredAccount | undefined): StoredAccount {
  if (!account) throw failure("UNAUTHORIZED");
  if (call.expectedUserId && call.expectedUserId !== account.userId) throw failure("ACCOUNT_CHANGED");
  const { key } = account;
  // After the response and at most once a minute, so that a key costs a request no more than a cookie does.
  if (key && Date.now() - (key.lastUsedAt ?? 0) > 60_000) {
    inBackground("note key use", () =>
      connect(call.env.DB).update(apiKey).set({ lastUsedAt: new Date() }).where(eq(apiKey.id, key.id)),
    );
  }
  if (key?.readOnly && call.writes) {
    log("warn", "access.denied", { code: "FORBIDDEN", userId: account.userId, organizationId: key.organizationId });
    throw failure("FORBIDDEN", { message: "This API key is read-only." });
  }
  return account;
}

/** An API key and a confined session each reach one of their holder's organizations. */
export function reaches(account: StoredAccount, organizationId: string): boolean {
  return (account.key?.organizationId ?? confinedTo(account, account.session) ?? organizationId) === organizationId;
}
