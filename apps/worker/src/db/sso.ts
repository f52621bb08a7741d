import type { ProviderSettings, SsoTest } from "@repo/contract";
import { sql } from "drizzle-orm";
import { index, integer, primaryKey, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import { organization } from "./organizations.ts";

const owned = {
  id: text("id").primaryKey(),
  organizationId: text("organization_id")
    .notNull()
    .references(() => organization.id),
  createdAt: integer("created_at", { mode: "timestamp_ms" }).notNull(),
};

/** The organization's version covers both tables. */
export const domain = sqliteTable(
  "domain",
  {
    ...owned,
    name: text("name").notNull(),
    /** What its TXT record must say. */
    proof: text("proof").notNull(),
    verified: integer("verified", { mode: "boolean" }).notNull().default(false),
    autoJoin: integer("auto_join", { mode: "boolean" }).notNull().default(false),
  },
  ({ organizationId, name }) => [
    uniqueIndex("domain_once_per_organization").on(organizationId, name),
    uniqueIndex("one_holder_per_domain").on(name).where(sql`verified = 1`),
  ],
);

export const ssoConnection = sqliteTable(
  "sso_connection",
  {
    ...owned,
    settings: text("settings", { mode: "json" }).$type<ProviderSettings>().notNull(),
    /** OIDC's client secret, encrypted with BETTER_AUTH_SECRET. */
    secret: text("secret"),
    /** When to tell the admins that its certificates are about to expire. Null once they are told. */
    warnAt: integer("warn_at"),
    hasSignedInOwner: integer("has_signed_in_owner", { mode: "boolean" }).notNull().default(false),
    lastTest: text("last_test", { mode: "json" }).$type<SsoTest>(),
  },
  ({ organizationId, warnAt }) => [
    uniqueIndex("one_connection_per_organization").on(organizationId),
    index("connection_to_warn_of").on(warnAt).where(sql`warn_at is not null`),
  ],
);

/** Addresses at which only an invitation lets someone join, and which no entry of a removal names. */
export const barredAddress = sqliteTable(
  "barred_address",
  { organizationId: owned.organizationId, email: text("email").notNull() },
  ({ organizationId, email }) => [primaryKey({ columns: [organizationId, email] })],
);
