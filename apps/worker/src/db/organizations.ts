// The organization plugin's tables with our columns added, and the tables that hang off them.
import { rolePolicies } from "@repo/policy";
import { relations, sql } from "drizzle-orm";
import { check, foreignKey, index, integer, primaryKey, sqliteTable, text, uniqueIndex } from "drizzle-orm/sqlite-core";
import { user } from "./accounts.ts";

export const organization = sqliteTable(
  "organization",
  {
    id: text("id").primaryKey(),
    name: text("name").notNull(),
    slug: text("slug").notNull().unique(),
    logo: text("logo"),
    metadata: text("metadata"),
    rolePolicy: text("role_policy", { enum: rolePolicies }).notNull().default("admins"),
    requireApproval: integer("require_approval", { mode: "boolean" }).notNull().default(false),
    requireTwoFactor: integer("require_two_factor", { mode: "boolean" }).notNull().default(false),
    requireSso: integer("require_sso", { mode: "boolean" }).notNull().default(false),
    /** A user id. */
    billingContactId: text("billing_contact_id"),
    seats: integer("seats"),
    externalId: text("external_id"),
    suspended: integer("suspended", { mode: "boolean" }).notNull().default(false),
    /** The user id of whoever made it themselves. Null if the product did. */
    createdBy: text("created_by"),
    /** Its rows stay for a while after this, so that it can be restored. */
    deletedAt: integer("deleted_at", { mode: "timestamp_ms" }),
    purgedAt: integer("purged_at", { mode: "timestamp_ms" }),
    /** Both are kept by triggers. The second includes invitations that have expired. */
    scimUsers: integer("scim_users").notNull().default(0),
    pendingInvitations: integer("pending_invitations").notNull().default(0),
    /** Goes up with every change to settings, roles, departments or groups. */
    version: integer("version").notNull().default(1),
    createdAt: integer("created_at", { mode: "timestamp_ms" }).notNull(),
  },
  ({ externalId, createdBy, deletedAt }) => [
    index("organization_by_creator").on(createdBy).where(sql`created_by is not null and purged_at is null`),
    index("organization_to_purge").on(deletedAt).where(sql`deleted_at is not null and purged_at is null`),
    uniqueIndex("one_organization_per_external_id")
      .on(externalId)
      .where(sql`external_id is not null and deleted_at is null`),
  ],
);

/** Every slug that an organization has ever had, kept by triggers. */
export const usedSlug = sqliteTable("used_slug", {
  slug: text("slug").primaryKey(),
  organizationId: text("organization_id").notNull(),
});

const owned = {
  id: text("id").primaryKey(),
  organizationId: text("organization_id")
    .notNull()
    .references(() => organization.id),
  createdAt: integer("created_at", { mode: "timestamp_ms" }).notNull(),
};

/** Built-in roles have rows too, for their id and switch; their permissions live in the policy. */
export const organizationRole = sqliteTable(
  "organization_role",
  {
    ...owned,
    /** The permanent key. */
    role: text("role").notNull(),
    label: text("label").notNull(),
    description: text("description"),
    /** JSON text, as Better Auth reads it. */
    permission: text("permission").notNull(),
    active: integer("active", { mode: "boolean" }).notNull().default(true),
    updatedAt: integer("updated_at", { mode: "timestamp_ms" }),
  },
  (table) => [uniqueIndex("role_key").on(table.organizationId, table.role)],
);

export const department = sqliteTable("department", { ...owned, name: text("name").notNull() }, (table) => [
  uniqueIndex("department_name").on(table.organizationId, table.name),
]);

export const member = sqliteTable(
  "member",
  {
    ...owned,
    userId: text("user_id")
      .notNull()
      .references(() => user.id),
    role: text("role").notNull(),
    departmentId: text("department_id").references(() => department.id),
    roleGrantedAt: integer("role_granted_at", { mode: "timestamp_ms" }),
    /** Both are set while the role is temporary. */
    roleUntil: integer("role_until", { mode: "timestamp_ms" }),
    earlierRole: text("earlier_role"),
    /** The first of their groups that carries a role, and the role that comes back once none does. An owner has no such role. */
    roleGroupId: text("role_group_id"),
    ownRole: text("own_role"),
    suspended: integer("suspended", { mode: "boolean" }).notNull().default(false),
    /** 0 for never. These are no part of `version`. The sweep clears `isActive` once the time is long past. */
    lastActiveAt: integer("last_active_at").notNull().default(0),
    isActive: integer("is_active", { mode: "boolean" }).notNull().default(false),
    /** Until then their writes wait, because they keep colliding with one that takes access from them. */
    yieldsUntil: integer("yields_until").notNull().default(0),
    /** Copies from the user, kept true by a trigger, so that search and sort need no join. */
    hasTwoFactor: integer("has_two_factor", { mode: "boolean" }).notNull().default(false),
    nameKey: text("name_key").notNull(),
    emailKey: text("email_key").notNull(),
    /** Goes up with every change to the membership. The write path guards on it. */
    version: integer("version").notNull().default(1),
    updatedAt: integer("updated_at", { mode: "timestamp_ms" }).notNull(),
  },
  ({
    id,
    organizationId,
    userId,
    role,
    departmentId,
    nameKey,
    emailKey,
    createdAt,
    roleUntil,
    roleGroupId,
    ownRole,
    lastActiveAt,
  }) => [
    index("member_going_inactive").on(lastActiveAt).where(sql`is_active = 1`),
    index("member_by_role_group").on(roleGroupId).where(sql`role_group_id is not null`),
    index("member_by_own_role").on(organizationId, ownRole).where(sql`own_role is not null`),
    index("member_by_role_end").on(organizationId, roleUntil).where(sql`role_until is not null`),
    index("member_role_ends").on(roleUntil).where(sql`role_until is not null`),
    index("member_suspended").on(organizationId).where(sql`suspended = 1`),
    uniqueIndex("one_membership_per_person").on(userId, organizationId),
    foreignKey({
      columns: [organizationId, role],
      foreignColumns: [organizationRole.organizationId, organizationRole.role],
    }),
    // One index per sort and filter, so that no page of the list scans or sorts. Each carries the keys that search reads.
    index("member_by_name").on(organizationId, nameKey, id, emailKey),
    index("member_by_joined").on(organizationId, createdAt, id, nameKey, emailKey),
    index("member_by_activity").on(organizationId, lastActiveAt, id, nameKey, emailKey),
    index("member_by_role_activity").on(organizationId, role, lastActiveAt, id),
    ...Object.entries({ name: nameKey, joined: createdAt, activity: lastActiveAt }).flatMap(([sort, key]) => [
      index(`member_suspended_by_${sort}`).on(organizationId, key, id).where(sql`suspended = 1`),
      index(`member_temporary_by_${sort}`).on(organizationId, key, id).where(sql`role_until is not null`),
      index(`member_one_factor_by_${sort}`).on(organizationId, key, id).where(sql`has_two_factor = 0`),
    ]),
    // By activity they are the start of `member_by_activity`.
    index("member_inactive_by_name").on(organizationId, nameKey, id).where(sql`is_active = 0`),
    index("member_inactive_by_joined").on(organizationId, createdAt, id).where(sql`is_active = 0`),
    index("member_by_role_name").on(organizationId, role, nameKey, id, emailKey),
    index("member_by_role_joined").on(organizationId, role, createdAt, id, nameKey, emailKey),
    index("member_by_department_name").on(departmentId, organizationId, nameKey, id, emailKey),
    index("member_by_department_joined").on(departmentId, organizationId, createdAt, id, nameKey, emailKey),
    index("member_by_department_activity").on(departmentId, organizationId, lastActiveAt, id),
    index("member_by_department_role_name").on(departmentId, organizationId, role, nameKey, id, emailKey),
    index("member_by_department_role_joined").on(departmentId, organizationId, role, createdAt, id, nameKey, emailKey),
  ],
);

/** The list's totals, kept by triggers. An empty `role` or `departmentId` stands for any. */
export const memberCount = sqliteTable(
  "member_count",
  {
    organizationId: text("organization_id").notNull(),
    role: text("role").notNull(),
    departmentId: text("department_id").notNull(),
    members: integer("members").notNull(),
  },
  (table) => [primaryKey({ columns: [table.organizationId, table.role, table.departmentId] })],
);

/** The same for the list's statuses. */
export const statusCount = sqliteTable(
  "status_count",
  {
    organizationId: text("organization_id").notNull(),
    status: text("status").notNull(),
    members: integer("members").notNull(),
  },
  (table) => [primaryKey({ columns: [table.organizationId, table.status] })],
);

export const invitation = sqliteTable(
  "invitation",
  {
    ...owned,
    email: text("email").notNull(),
    role: text("role").notNull(),
    /** No foreign key: if the department goes, the person joins without one. */
    departmentId: text("department_id"),
    status: text("status", { enum: ["pending", "accepted", "rejected", "canceled"] }).notNull(),
    version: integer("version").notNull().default(1),
    /** No foreign key: the row outlives the sender's account. */
    inviterId: text("inviter_id").notNull(),
    expiresAt: integer("expires_at", { mode: "timestamp_ms" }).notNull(),
  },
  ({ id, organizationId, email, inviterId, expiresAt, createdAt }) => [
    uniqueIndex("one_live_invitation_per_address").on(email, organizationId).where(sql`status = 'pending'`),
    index("invitation_by_sender").on(organizationId, inviterId, expiresAt).where(sql`status = 'pending'`),
    index("invitation_pending").on(organizationId, createdAt, id).where(sql`status = 'pending'`),
    index("invitation_by_time").on(organizationId, createdAt),
    index("invitation_by_expiry").on(expiresAt),
  ],
);

/** Always empty. A commit that finds its reads stale inserts here, which raises and undoes the batch. */
export const writeGuard = sqliteTable("write_guard", { fresh: integer("fresh").notNull() }, () => [
  check("stale_read", sql`fresh`),
]);

/** The same for a commit that would pass a quota. */
export const quotaGuard = sqliteTable("quota_guard", { fits: integer("fits").notNull() }, () => [
  check("over_quota", sql`fits`),
]);

export const memberRelations = relations(member, ({ one }) => ({
  user: one(user, { fields: [member.userId], references: [user.id] }),
  organization: one(organization, { fields: [member.organizationId], references: [organization.id] }),
}));
