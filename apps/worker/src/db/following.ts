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

/** The trails that have entries past their cursor. A trigger adds them, so that the sweep need not look at every one. */
export const trailBehind = sqliteTable("trail_behind", { organizationId: text("organization_id").primaryKey() });

/** When each trail is next checked whole and its old notices dropped, and a copy for the operator of what the last check found. */
export const trailCheck = sqliteTable(
  "trail_check",
  {
    organizationId: text("organization_id").primaryKey(),
    dueAt: integer("due_at").notNull(),
    pruneAt: integer("prune_at").notNull().default(0),
    firstBadSeq: integer("first_bad_seq"),
  },
  ({ dueAt, pruneAt, organizationId }) => [
    index("trail_prune_due").on(pruneAt),
    index("trail_check_due").on(dueAt),
    index("trail_check_failed").on(organizationId).where(sql`first_bad_seq is not null`),
  ],
);

/** In place of an organization's id, for all the mail of a day. */
export const allMail = "";

/** Mails sent on each day, counted in UTC from 1970. */
export const mailCount = sqliteTable(
  "mail_count",
  {
    day: integer("day").notNull(),
    organizationId: text("organization_id").notNull(),
    mails: integer("mails").notNull(),
  },
  (table) => [primaryKey({ columns: [table.day, table.organizationId] })],
);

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

/** The record of what is owed, and its one schedule. A queue message is only a reminder to look. */
export const delivery = sqliteTable(
  "delivery",
  {
    id: text("id").primaryKey(),
    ...ofEntry,
    kind: text("kind", { enum: ["personal", "admin", "digest", "invitation", "webhook", "product-webhook"] }).notNull(),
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
    /** It is not tried before this. */
    dueAt: integer("due_at").notNull().default(0),
    /** The waits between tries, and when they end, follow from this. */
    firstTriedAt: integer("first_tried_at"),
    /** How many digests in a row its recipient has had, this one included. */
    digests: integer("digests").notNull().default(0),
    /** Queue messages sent for it since its last try. */
    reminders: integer("reminders").notNull().default(0),
    /** When it is next handed to the queue. */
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
    index("delivery_to_admin").on(organizationId, address, seq).where(sql`kind in ('admin', 'digest')`),
    index("delivery_owed").on(overdueAt).where(sql`status = 'pending'`),
    index("delivery_failed").on(organizationId, seq, id).where(sql`status = 'failed'`),
  ],
);
