import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

/** In place of an organization's id, for the trail of what happens to users and to the product's webhooks. */
export const productTrailId = "product";

/**
 * Append-only, by triggers. It has no foreign keys, because it outlives what it describes, and its
 * migration makes it WITHOUT ROWID, because REPLACE could otherwise evict an entry by its rowid.
 */
export const auditEntry = sqliteTable(
  "audit_entry",
  {
    organizationId: text("organization_id").notNull(),
    seq: integer("seq").notNull(),
    at: integer("at").notNull(),
    action: text("action").notNull(),
    outcome: text("outcome", { enum: ["success", "denied"] }).notNull(),
    actorId: text("actor_id"),
    actorName: text("actor_name"),
    actorEmail: text("actor_email"),
    targetId: text("target_id"),
    targetName: text("target_name"),
    targetEmail: text("target_email"),
    /** JSON text. */
    before: text("before"),
    after: text("after"),
    reason: text("reason"),
    via: text("via").notNull(),
    commitId: text("commit_id").notNull(),
  },
  ({ organizationId, seq, at, action, actorId, targetId }) => [
    primaryKey({ columns: [organizationId, seq] }),
    index("entry_by_time").on(organizationId, at, seq),
    index("entry_by_action").on(organizationId, action, seq),
    index("entry_by_actor").on(organizationId, actorId, seq),
    index("entry_by_target").on(organizationId, targetId, seq),
  ],
);

/** Repeats of a denial that are yet to be written to the trail as one entry. */
export const repeatedDenial = sqliteTable("repeated_denial", {
  /** A hash of `entry`. */
  id: text("id").primaryKey(),
  organizationId: text("organization_id").notNull(),
  /** JSON text. */
  entry: text("entry").notNull(),
  repeats: integer("repeats").notNull(),
  since: integer("since").notNull(),
});
