import { sql } from "drizzle-orm";
import { index, integer, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import { organization } from "./organizations.ts";

/** Open requests only: a decided one is deleted, and lives on in the trail. One past its time is ignored, then replaced. */
export const roleRequest = sqliteTable(
  "role_request",
  {
    id: text("id").primaryKey(),
    organizationId: text("organization_id")
      .notNull()
      .references(() => organization.id),
    userId: text("user_id").notNull(),
    sponsorId: text("sponsor_id"),
    role: text("role").notNull(),
    until: integer("until", { mode: "timestamp_ms" }),
    reason: text("reason"),
    version: integer("version").notNull().default(1),
    expiresAt: integer("expires_at", { mode: "timestamp_ms" }).notNull(),
  },
  ({ id, organizationId, userId, sponsorId, expiresAt }) => [
    uniqueIndex("one_request_per_member").on(organizationId, userId),
    index("request_by_sponsor").on(organizationId, sponsorId).where(sql`sponsor_id is not null`),
    index("request_ends").on(expiresAt),
    index("request_by_expiry").on(organizationId, expiresAt, id),
  ],
);
