import { index, integer, primaryKey, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import { memberGroup } from "./groups.ts";
import { organization } from "./organizations.ts";

const owned = {
  id: text("id").primaryKey(),
  organizationId: text("organization_id")
    .notNull()
    .references(() => organization.id),
  version: integer("version").notNull().default(1),
  createdAt: integer("created_at", { mode: "timestamp_ms" }).notNull(),
};

export const scimToken = sqliteTable(
  "scim_token",
  {
    ...owned,
    name: text("name").notNull(),
    /** SHA-256, as for an API key. */
    hash: text("hash").notNull().unique(),
    hint: text("hint").notNull(),
  },
  ({ organizationId }) => [index("scim_token_by_organization").on(organizationId)],
);

/** The identity provider's record of a person, who need not be a member. */
export const scimUser = sqliteTable(
  "scim_user",
  {
    ...owned,
    userNameKey: text("user_name_key").notNull(),
    active: integer("active", { mode: "boolean" }).notNull(),
    /** The address and the membership that it speaks for. */
    email: text("email"),
    memberId: text("member_id"),
    attributes: text("attributes", { mode: "json" }).$type<Record<string, unknown>>().notNull(),
    /** The same in lower case, for filters: SQLite itself folds only ASCII. */
    folded: text("folded").notNull(),
    updatedAt: integer("updated_at", { mode: "timestamp_ms" }).notNull(),
  },
  ({ id, organizationId, userNameKey, email, memberId, createdAt }) => [
    uniqueIndex("one_record_per_user_name").on(organizationId, userNameKey),
    uniqueIndex("one_record_per_address").on(organizationId, email),
    uniqueIndex("one_record_per_member").on(memberId),
    index("scim_user_by_time").on(organizationId, createdAt, id),
  ],
);

/** The values by which providers look a record up, each as `attribute value`. */
export const scimUserKey = sqliteTable(
  "scim_user_key",
  {
    organizationId: text("organization_id").notNull(),
    key: text("key").notNull(),
    scimUserId: text("scim_user_id").notNull(),
  },
  ({ organizationId, key, scimUserId }) => [
    primaryKey({ columns: [scimUserId, key] }),
    index("scim_user_by_key").on(organizationId, key),
  ],
);

/** The records that the provider lists for a group. Those that are tied to a member have a row in `group_member` too. */
export const scimListing = sqliteTable(
  "scim_listing",
  {
    organizationId: text("organization_id").notNull(),
    groupId: text("group_id")
      .notNull()
      .references(() => memberGroup.id),
    scimUserId: text("scim_user_id")
      .notNull()
      .references(() => scimUser.id),
  },
  ({ organizationId, groupId, scimUserId }) => [
    primaryKey({ columns: [groupId, scimUserId] }),
    index("groups_of_scim_user").on(scimUserId, groupId),
    index("scim_listing_by_organization").on(organizationId),
  ],
);
