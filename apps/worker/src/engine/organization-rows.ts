import {
  fromGrants,
  type Organization,
  type ProductPermission,
  type Role,
  resolveRole,
  type SsoRequirement,
  sortRoles,
  withoutRetired,
} from "@repo/policy";
import { and, getTableColumns, isNull, type SQL, sql } from "drizzle-orm";
import type { Reader } from "../db/client.ts";
import { organization, organizationRole } from "../db/schema.ts";
import { now, type Queries, type Results } from "../db/statements.ts";
import { configurationOf, type Env } from "../lib/env.ts";

export interface StoredOrganization extends Organization {
  id: string;
  version: number;
  createdAt: Date;
  requiredSso: SsoRequirement | null;
  /** The newest audit entry at the time of the load. */
  lastSeq: number;
  /** Whether a temporary role has ended and is yet to be taken back. */
  hasLapsed: number;
}

/** The later of the Worker's clock and the database's, which still moves while a statement is on its way. */
export function clock(): SQL {
  return sql`max(${now}, unixepoch('subsec') * 1000)`;
}

export function hasLapsedRole(organizationId: SQL): SQL<number> {
  return sql<number>`exists (select 1 from member where organization_id = ${organizationId} and role_until <= ${clock()})`;
}

/** For a row of `organization`: JSON, or NULL. It reads nothing where single sign-on is not required. */
export const requiredSso: SQL<string | null> =
  sql`iif(organization.require_sso, (select json_object('connectionId', sso_connection.id,
  'domains', (select json_group_array(domain.name) from domain where organization_id = organization.id and verified))
  from sso_connection where organization_id = organization.id), null)`;

function toRole(
  { id, role, label, description, active, permission }: typeof organizationRole.$inferSelect,
  product: readonly ProductPermission[],
  moduleKeys: string[],
): Role {
  const permissions = withoutRetired(fromGrants(JSON.parse(permission)), product, moduleKeys);
  return resolveRole({ id, key: role, label, description, active, permissions }, product);
}

type ReadOrganizations = (env: Env, results: unknown[], seesDeleted?: boolean) => StoredOrganization[];

/** The queries for the organizations whose ids a subquery gives, and how to read their rows. */
export function selectOrganizations(db: Reader, ids: SQL): { queries: Queries; read: ReadOrganizations } {
  const here = sql`organization_id = organization.id`;
  const queries = [
    db
      .select({
        ...getTableColumns(organization),
        hasLapsed: hasLapsedRole(sql`organization.id`).as("has_lapsed"),
        lastSeq: sql<number>`(select coalesce(max(seq), 0) from audit_entry where ${here})`.as("last_seq"),
        ownerCount:
          sql<number>`(select members from member_count where ${here} and role = 'owner' and department_id = '')`.as(
            "owner_count",
          ),
        requiredSso: requiredSso.as("required_sso"),
        moduleKeys: sql<string>`(select json_group_array(key) from module where ${here})`.as("module_keys"),
        contact: sql<
          string | null
        >`(select json_object('userId', id, 'name', name, 'email', email) from user where id = billing_contact_id)`.as(
          "contact",
        ),
      })
      .from(organization)
      .where(and(sql`${organization.id} in (${ids})`, isNull(organization.purgedAt))),
    db.select().from(organizationRole).where(sql`${organizationRole.organizationId} in (${ids})`),
  ] as const;
  function read(env: Env, results: unknown[], seesDeleted = false): StoredOrganization[] {
    const productPermissions = configurationOf(env).permissions;
    const [rows, roles] = results as unknown as Results<typeof queries>;
    return rows
      .filter(({ deletedAt }) => seesDeleted || !deletedAt)
      .map(({ contact, moduleKeys, ...row }) => ({
        ...row,
        productPermissions,
        requiredSso: JSON.parse(row.requiredSso ?? "null"),
        billingContact: JSON.parse(contact ?? "null"),
        roles: sortRoles(
          roles
            .filter(({ organizationId }) => organizationId === row.id)
            .map((role) => toRole(role, productPermissions, JSON.parse(moduleKeys))),
        ),
      }));
  }
  return { queries, read };
}
