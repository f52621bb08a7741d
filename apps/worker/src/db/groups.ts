import { index, integer, primaryKey, sqliteTable, text } from "drizzle-orm/sqlite-core";
import { member, organization } from "./organizations.ts";

/** The organization's version covers all but the counts. */
export const memberGroup = sqliteTable(
  "member_group",
  {
    id: text("id").primaryKey(),
    organizationId: text("organization_id")
      .notNull()
      .references(() => organization.id),
    name: text("name").notNull(),
    /** In lower case, for SCIM's filters. */
    nameKey: text("name_key").notNull(),
    role: text("role"),
    position: integer("position"),
    pushed: integer("pushed", { mode: "boolean" }).notNull(),
    externalId: text("external_id"),
    /** Triggers keep these three: its members, the records that the provider lists for it, and that list's version. */
    memberCount: integer("member_count").notNull().default(0),
    listed: integer("listed").notNull().default(0),
    version: integer("version").notNull().default(1),
    createdAt: integer("created_at", { mode: "timestamp_ms" }).notNull(),
    updatedAt: integer("updated_at", { mode: "timestamp_ms" }).notNull(),
  },
  ({ organizationId, nameKey }) => [index("group_by_name").on(organizationId, nameKey)],
);

/** The member's version covers their rows. */
export const groupMember = sqliteTable(
  "group_member",
  {
    organizationId: text("organization_id").notNull(),
    groupId: text("group_id")
      .notNull()
      .references(() => memberGroup.id),
    memberId: text("member_id")
      .notNull()
      .references(() => member.id),
  },
  ({ organizationId, groupId, memberId }) => [
    primaryKey({ columns: [groupId, memberId] }),
    index("groups_of_member").on(memberId, groupId),
    index("group_member_by_organization").on(organizationId),
  ],
);
