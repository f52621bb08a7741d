// Figures for the operator, kept as things happen so that reading them costs the same at any size.
import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";

const counts = { users: integer("users").notNull(), organizations: integer("organizations").notNull() };

/** One row, kept by triggers. */
export const total = sqliteTable("total", { id: integer("id").primaryKey(), ...counts });

/** The totals as the sweep first saw them on each day, counted in UTC from 1970. */
export const dailyTotal = sqliteTable("daily_total", {
  day: integer("day").primaryKey(),
  ...counts,
  bytes: integer("bytes").notNull(),
});

export const entryCount = sqliteTable(
  "entry_count",
  {
    day: integer("day").notNull(),
    organizationId: text("organization_id").notNull(),
    entries: integer("entries").notNull(),
  },
  ({ day, organizationId, entries }) => [
    primaryKey({ columns: [day, organizationId] }),
    index("busiest_of_day").on(day, entries),
  ],
);
