import { index, integer, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { organization } from "./organizations.ts";

const made = {
  id: text("id").primaryKey(),
  organizationId: text("organization_id")
    .notNull()
    .references(() => organization.id),
  /** The key's holder, or the endpoint's creator. */
  userId: text("user_id").notNull(),
  version: integer("version").notNull().default(1),
  createdAt: integer("created_at", { mode: "timestamp_ms" }).notNull(),
};

export const apiKey = sqliteTable(
  "api_key",
  {
    ...made,
    name: text("name").notNull(),
    /** SHA-256. The key is 256 random bits, so a slow hash would add nothing. */
    hash: text("hash").notNull().unique(),
    hint: text("hint").notNull(),
    readOnly: integer("read_only", { mode: "boolean" }).notNull(),
    expiresAt: integer("expires_at", { mode: "timestamp_ms" }),
    lastUsedAt: integer("last_used_at", { mode: "timestamp_ms" }),
  },
  (table) => [index("api_key_by_holder").on(table.organizationId, table.userId)],
);

const endpoint = {
  url: text("url").notNull(),
  /** Both are encrypted with BETTER_AUTH_SECRET. */
  secret: text("secret").notNull(),
  previousSecret: text("previous_secret"),
  rotatedAt: integer("rotated_at"),
  disabled: text("disabled", { enum: ["manual", "gone", "creator", "failing"] }),
  /** Since when no delivery has succeeded, and until when none is tried. They are no part of `version`. */
  failingSince: integer("failing_since"),
  restsUntil: integer("rests_until"),
};

export const productWebhook = sqliteTable("product_webhook", {
  id: made.id,
  ...endpoint,
  /** It gets the entries from this time on, whichever trail they are in. */
  since: integer("since").notNull(),
  version: made.version,
  createdAt: made.createdAt,
});

export const webhook = sqliteTable(
  "webhook",
  {
    ...made,
    ...endpoint,
    /** It gets the entries after this one. */
    afterSeq: integer("after_seq").notNull(),
  },
  (table) => [index("webhook_by_creator").on(table.organizationId, table.userId)],
);
