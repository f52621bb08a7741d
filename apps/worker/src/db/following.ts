// What follows from the trail. Authorization never reads these tables.
import { sql } from "drizzle-orm";
import { index, integer, primaryKey, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";

const ofEntry = { organizationId: text("organization_id").notNull(), seq: integer("seq").notNull() };

export const auditSeal = sqliteTable(
  "audit_seal",
  { ...ofEntry, hash: text("hash").notNull(), mark: text("mark").notNull() },
  (table) => [primaryKey({ columns: [table.organizationId, table.seq] })],
);

/** The last entry whose notices are recorded. It is in D1 so that it moves, and is restored, together with them. */
export const trailCursor = sqliteTable("trail_cursor", ofEntry, (table) => [
  primaryKey({ columns: [table.organizationId] }),
]);

export const notice = sqliteTable(
  "notice",
  {
    ...ofEntry,
    userId: text("user_id").notNull(),
    /** Whether the change was to the recipient. */
    personal: integer("personal", { mode: "boolean" }).notNull(),
    people: integer("people").notNull(),
    read: integer("read", { mode: "boolean" }).notNull().default(false),
  },
  ({ organizationId, userId, seq }) => [
    primaryKey({ columns: [organizationId, seq, userId] }),
    index("notice_by_user").on(userId, organizationId, seq),
    index("notice_unread").on(organizationId, userId, seq).where(sql`read = 0`),
  ],
);

/** The record of what is owed. The queue only says when to try. */
export const delivery = sqliteTable(
  "delivery",
  {
    id: text("id").primaryKey(),
    ...ofEntry,
    kind: text("kind", { enum: ["personal", "admin", "invitation", "webhook", "product-webhook"] }).notNull(),
    /** For a webhook, this is also its `address`. */
    webhookId: text("webhook_id"),
    attemptLog: text("attempt_log", { mode: "json" }).$type<{ at: string; result: string }[]>(),
    invitationId: text("invitation_id"),
    address: text("address").notNull(),
    language: text("language"),
    people: integer("people").notNull(),
    status: text("status", { enum: ["pending", "sent", "failed"] })
      .notNull()
      .default("pending"),
    /** When the sweep takes its queue message for lost, and sends another. */
    overdueAt: integer("overdue_at").notNull().default(0),
    /** Keeps a second message for the same delivery from sending it meanwhile. */
    claimedUntil: integer("claimed_until").notNull().default(0),
    attempts: integer("attempts").notNull().default(0),
    lastAttemptAt: integer("last_attempt_at"),
    error: text("error"),
  },
  ({ organizationId, seq, address, overdueAt, id, invitationId, webhookId }) => [
    index("delivery_by_webhook").on(webhookId, seq).where(sql`webhook_id is not null`),
    index("delivery_to_product").on(webhookId).where(sql`kind = 'product-webhook'`),
    index("delivery_by_invitation").on(invitationId, seq).where(sql`invitation_id is not null`),
    uniqueIndex("one_delivery_per_recipient").on(organizationId, seq, address),
    index("delivery_owed").on(overdueAt).where(sql`status = 'pending'`),
    index("delivery_failed").on(organizationId, seq, id).where(sql`status = 'failed'`),
  ],
);
