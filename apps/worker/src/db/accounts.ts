// Better Auth's own tables.

import { signInMethods } from "@repo/policy";
import { relations, type SQL, sql } from "drizzle-orm";
import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";

const timestamps = {
  createdAt: integer("created_at", { mode: "timestamp_ms" }).notNull(),
  updatedAt: integer("updated_at", { mode: "timestamp_ms" }).notNull(),
};

export const user = sqliteTable("user", {
  id: text("id").primaryKey(),
  name: text("name").notNull(),
  /** The name, folded for search and sort. A trigger copies it to each membership. */
  nameKey: text("name_key").notNull(),
  email: text("email").notNull().unique(),
  emailVerified: integer("email_verified", { mode: "boolean" }).notNull().default(false),
  image: text("image"),
  /** For mail. */
  language: text("language"),
  /** Whether changes to other people are mailed too. Changes to oneself always are. */
  noticeMail: integer("notice_mail", { mode: "boolean" }).notNull().default(true),
  twoFactorEnabled: integer("two_factor_enabled", { mode: "boolean" }).notNull().default(false),
  /** Whether they have a passkey that checks a PIN or a fingerprint. Triggers keep it. */
  hasVerifyingPasskey: integer("has_verifying_passkey", { mode: "boolean" }).notNull().default(false),
  /** Made by the product or an import. Unlike a sign-up, such an account keeps its address while that is unverified. */
  provisioned: integer("provisioned", { mode: "boolean" }).notNull().default(false),
  banned: integer("banned", { mode: "boolean" }).notNull().default(false),
  /** The providers that they have removed. Signing in with one no longer connects it. */
  removedProviders: text("removed_providers", { mode: "json" }).$type<string[]>().notNull().default([]),
  ...timestamps,
});

/** A condition on `user`: it is more than a sign-up that nobody has verified, which anyone may replace. */
export const isEstablished: SQL = sql`(email_verified or provisioned or exists (select 1 from member where user_id = user.id))`;

export const session = sqliteTable(
  "session",
  {
    id: text("id").primaryKey(),
    token: text("token").notNull().unique(),
    userId: text("user_id")
      .notNull()
      .references(() => user.id),
    expiresAt: integer("expires_at", { mode: "timestamp_ms" }).notNull(),
    ipAddress: text("ip_address"),
    userAgent: text("user_agent"),
    activeOrganizationId: text("active_organization_id"),
    /** The last step of the sign-in that began it. Null if that is not known. */
    signInMethod: text("sign_in_method", { enum: signInMethods }),
    /** Both are set if an organization's identity provider began it. */
    ssoOrganizationId: text("sso_organization_id"),
    ssoConnectionId: text("sso_connection_id"),
    ...timestamps,
  },
  (table) => [
    index("session_by_user").on(table.userId),
    index("session_by_expiry").on(table.expiresAt),
    index("session_by_active_organization")
      .on(table.activeOrganizationId)
      .where(sql`active_organization_id is not null`),
  ],
);

export const account = sqliteTable(
  "account",
  {
    id: text("id").primaryKey(),
    accountId: text("account_id").notNull(),
    providerId: text("provider_id").notNull(),
    userId: text("user_id")
      .notNull()
      .references(() => user.id),
    accessToken: text("access_token"),
    refreshToken: text("refresh_token"),
    idToken: text("id_token"),
    accessTokenExpiresAt: integer("access_token_expires_at", { mode: "timestamp_ms" }),
    refreshTokenExpiresAt: integer("refresh_token_expires_at", { mode: "timestamp_ms" }),
    scope: text("scope"),
    password: text("password"),
    ...timestamps,
  },
  (table) => [
    index("account_by_user").on(table.userId),
    index("account_by_provider").on(table.providerId, table.accountId),
  ],
);

/** What one sign-up asked for. Its link carries it, since another under the same address may have been a stranger's. */
export interface SignUp {
  name: string;
  image: string | null;
  language: string | null;
  noticeMail: boolean;
  passwordHash: string;
}

/** Open links and challenges. Triggers delete those whose `value` is a person's id when their credentials change. */
export const verification = sqliteTable(
  "verification",
  {
    id: text("id").primaryKey(),
    identifier: text("identifier").notNull(),
    value: text("value").notNull(),
    /** What one of our own links is for. */
    details: text("details", { mode: "json" }).$type<{ signUp?: SignUp; newEmail?: string }>(),
    expiresAt: integer("expires_at", { mode: "timestamp_ms" }).notNull(),
    ...timestamps,
  },
  (table) => [
    index("verification_by_identifier").on(table.identifier),
    index("verification_by_value").on(table.value),
    index("verification_by_expiry").on(table.expiresAt),
  ],
);

export const twoFactor = sqliteTable(
  "two_factor",
  {
    id: text("id").primaryKey(),
    userId: text("user_id")
      .notNull()
      .references(() => user.id),
    secret: text("secret").notNull(),
    backupCodes: text("backup_codes").notNull(),
    verified: integer("verified", { mode: "boolean" }).default(true),
    failedVerificationCount: integer("failed_verification_count").default(0),
    lockedUntil: integer("locked_until", { mode: "timestamp_ms" }),
  },
  (table) => [index("two_factor_by_user").on(table.userId)],
);

export const passkey = sqliteTable(
  "passkey",
  {
    id: text("id").primaryKey(),
    userId: text("user_id")
      .notNull()
      .references(() => user.id),
    name: text("name"),
    publicKey: text("public_key").notNull(),
    credentialID: text("credential_id").notNull().unique(),
    counter: integer("counter").notNull(),
    deviceType: text("device_type").notNull(),
    backedUp: integer("backed_up", { mode: "boolean" }).notNull(),
    transports: text("transports"),
    aaguid: text("aaguid"),
    /** Whether it checked a PIN or a fingerprint when it was added. */
    verifiesUser: integer("verifies_user", { mode: "boolean" }).notNull().default(false),
    createdAt: timestamps.createdAt,
  },
  (table) => [index("passkey_by_user").on(table.userId)],
);

/** Exact counts of attempts, each until a time. No key names an address: one that would is a hash. */
export const attemptCount = sqliteTable(
  "attempt_count",
  { key: text("key").primaryKey(), count: integer("count").notNull(), resetsAt: integer("resets_at").notNull() },
  (table) => [index("attempt_count_by_reset").on(table.resetsAt)],
);

/** The keys that sign JWTs. */
export const jwks = sqliteTable("jwks", {
  id: text("id").primaryKey(),
  publicKey: text("public_key").notNull(),
  privateKey: text("private_key").notNull(),
  alg: text("alg"),
  crv: text("crv"),
  createdAt: timestamps.createdAt,
  expiresAt: integer("expires_at", { mode: "timestamp_ms" }),
});

// Better Auth joins through these, to read a session and its user in one call.
export const userRelations = relations(user, ({ many }) => ({ sessions: many(session), accounts: many(account) }));
export const sessionRelations = relations(session, ({ one }) => ({
  user: one(user, { fields: [session.userId], references: [user.id] }),
}));
export const accountRelations = relations(account, ({ one }) => ({
  user: one(user, { fields: [account.userId], references: [user.id] }),
}));
