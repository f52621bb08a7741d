import type { ItemOutcome, Person, Review, Reviewed, ReviewVerdict } from "@repo/policy";
import { sql } from "drizzle-orm";
import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { organization } from "./organizations.ts";

export const review = sqliteTable(
  "review",
  {
    id: text("id").primaryKey(),
    organizationId: text("organization_id")
      .notNull()
      .references(() => organization.id),
    name: text("name").notNull(),
    roles: text("roles", { mode: "json" }).$type<Review["roles"]>(),
    reviewers: text("reviewers", { mode: "json" }).$type<Person[]>(),
    startedBy: text("started_by", { mode: "json" }).$type<Person>(),
    startedAt: integer("started_at", { mode: "timestamp_ms" }).notNull(),
    dueAt: integer("due_at", { mode: "timestamp_ms" }).notNull(),
    remindAt: integer("remind_at"),
    /** Only the newest review of a series has one. */
    nextAt: integer("next_at", { mode: "timestamp_ms" }),
    completedAt: integer("completed_at", { mode: "timestamp_ms" }),
    /** The report without its items, exactly as it was hashed. */
    header: text("header", { mode: "json" }).$type<object>(),
    reportHash: text("report_hash"),
    total: integer("total").notNull(),
    /** A trigger keeps these two. They are no part of `version`, so that reviewers do not collide. */
    decided: integer("decided").notNull().default(0),
    revision: integer("revision").notNull().default(0),
    version: integer("version").notNull().default(1),
  },
  ({ id, organizationId, startedAt, remindAt, nextAt }) => [
    index("review_by_start").on(organizationId, startedAt, id),
    index("review_to_remind").on(remindAt).where(sql`remind_at is not null`),
    index("review_to_repeat").on(nextAt).where(sql`next_at is not null`),
  ],
);

/** It has no foreign key to the member, since it is a record and outlives them. */
export const reviewItem = sqliteTable(
  "review_item",
  {
    organizationId: text("organization_id").notNull(),
    reviewId: text("review_id")
      .notNull()
      .references(() => review.id),
    userId: text("user_id").notNull(),
    memberId: text("member_id").notNull(),
    nameKey: text("name_key").notNull(),
    reviewed: text("reviewed", { mode: "json" }).$type<Reviewed>().notNull(),
    /** `undecided`, or the verdict's decision. */
    decision: text("decision").notNull().default("undecided"),
    verdict: text("verdict", { mode: "json" }).$type<ReviewVerdict>(),
    outcome: text("outcome").$type<ItemOutcome["outcome"]>(),
    cause: text("cause").$type<ItemOutcome["cause"]>(),
    version: integer("version").notNull().default(1),
  },
  ({ organizationId, reviewId, userId, nameKey, decision }) => [
    primaryKey({ columns: [reviewId, userId] }),
    index("review_item_by_name").on(organizationId, reviewId, nameKey, userId),
    index("review_item_by_decision").on(reviewId, decision, nameKey, userId),
  ],
);
