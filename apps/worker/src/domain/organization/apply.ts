import { builtInRoles } from "@repo/policy";
import { sql } from "drizzle-orm";
import { type Appliers, jsonRows } from "../../engine/applier.ts";

const settingColumns = {
  name: "name",
  slug: "slug",
  logo: "logo",
  metadata: "metadata",
  rolePolicy: "role_policy",
  requireApproval: "require_approval",
  requireTwoFactor: "require_two_factor",
  requireSso: "require_sso",
  seats: "seats",
  externalId: "external_id",
  suspended: "suspended",
};

export const organizationAppliers: Appliers<"organization"> = {
  "organization.created": (changes, { organizationId, makerId, at }) =>
    changes.flatMap(({ after }) => [
      sql`insert into organization (id, name, slug, logo, metadata, role_policy, billing_contact_id, seats, external_id, created_by, created_at)
        values (${organizationId}, ${after.name}, ${after.slug}, ${after.logo}, ${after.metadata}, ${after.rolePolicy}, ${after.billingContact?.userId},
          ${after.seats ?? null}, ${after.externalId ?? null}, ${makerId === after.billingContact?.userId ? makerId : null},
          ${after.createdAt ? Date.parse(after.createdAt) : at})`,
      sql`insert into organization_role (id, organization_id, role, label, permission, active, created_at)
        select value ->> 'id', ${organizationId}, value ->> 'key', value ->> 'label', '{}', value ->> 'active', ${at}
        from ${jsonRows(Object.entries(builtInRoles).map(([key, { label, active }]) => ({ id: after.roleIds[key], key, label, active })))}`,
    ]),
  "organization.updated": (changes, { organizationId }) =>
    changes.map(({ after: { billingContact, ...settings } }) => {
      const assignments = [
        ...Object.entries(settings).map(
          ([name, value]) =>
            sql`${sql.raw(settingColumns[name as keyof typeof settingColumns])} = ${typeof value === "boolean" ? Number(value) : value}`,
        ),
        ...(billingContact ? [sql`billing_contact_id = ${billingContact.userId}`] : []),
      ];
      return sql`update organization set ${sql.join(assignments, sql`, `)}, version = version + 1 where id = ${organizationId}`;
    }),
  // This alone ends all access. The sweep purges its rows once it can no longer be restored.
  "organization.deleted": (_changes, { organizationId, at }) => [
    sql`update organization set deleted_at = ${at}, version = version + 1 where id = ${organizationId}`,
    sql`update session set active_organization_id = null
      where id in (select id from session where active_organization_id = ${organizationId} order by rowid desc limit 300)`,
  ],
  "organization.restored": (_changes, { organizationId }) => [
    sql`update organization set deleted_at = null, version = version + 1 where id = ${organizationId}`,
  ],
};
