import { builtInRolesHolding, nonAdministrativePermissions, type Permission } from "@repo/policy";
import { and, eq, type SQL, sql } from "drizzle-orm";
import type { Reader } from "../db/client.ts";
import { member } from "../db/schema.ts";
import type { Select } from "../db/statements.ts";
import { memoizeWeakPair } from "../lib/memoize-weak.ts";
import { type StoredAccount, selectAccount } from "./account.ts";
import type { CredentialLookup } from "./call.ts";
import { type MemberRow, selectMembers } from "./member-rows.ts";
import { selectOrganizations } from "./organization-rows.ts";

/** Both ids are subqueries, so that everything is read in the batch that finds them. */
export interface Scope {
  db: Reader;
  userId: SQL;
  /** In `load` it is NULL unless the caller is a member, so that no query sees another tenant's rows. */
  organizationId: SQL;
  /** Set if `organizationId` is also NULL for a member who lacks a permission: the scope without that gate. */
  ungated?: Scope;
}

export interface CallerQueries {
  db: Reader;
  userId: SQL;
  account: Select<StoredAccount[]>;
}

/** What every load of an organization begins with. */
export interface BaseQueries {
  membership: Select<MemberRow[]>;
  organizations: ReturnType<typeof selectOrganizations>;
  /** Sees the organization whoever is calling. */
  openScope: Scope;
  /** Sees it only if the caller is a member who holds the permission, so that a refusal reads next to nothing. */
  memberScope: (required: Permission | undefined) => Scope;
}

function buildCallerQueries(db: Reader, lookup: CredentialLookup): CallerQueries {
  return { db, userId: lookup.userId, account: selectAccount(db, lookup) };
}

/** A condition on the caller's row of `member`. It only spares work: the rules still decide. */
function holdsInSql(permission: Permission): SQL {
  const byBuiltInRole = sql`member.role in ${builtInRolesHolding(permission)}`;
  const [subject, action] = permission.split(":");
  const byCustomRole = sql`exists (select 1 from organization_role held, json_each(held.permission, ${`$.${subject}`})
    where held.organization_id = member.organization_id and held.role = member.role and value = ${action})`;
  const byRole = nonAdministrativePermissions.includes(permission)
    ? sql`(${byBuiltInRole} or ${byCustomRole})`
    : byBuiltInRole;
  // These are our own constants, and a statement has only 100 parameters.
  return sql`not member.suspended and ${byRole}`.inlineParams();
}

function buildBaseQueries({ db, userId }: CallerQueries, organizationId: SQL): BaseQueries {
  const isCaller = and(eq(member.userId, userId), eq(member.organizationId, organizationId));
  const ungated = { db, userId, organizationId: sql`(select organization_id from member where ${isCaller})` };
  const gatedScopes = new Map<Permission, Scope>();

  function memberScope(required: Permission | undefined): Scope {
    if (!required) return ungated;
    const gated = gatedScopes.get(required) ?? {
      ...ungated,
      organizationId: sql`(select organization_id from member where ${isCaller} and ${holdsInSql(required)})`,
      ungated,
    };
    gatedScopes.set(required, gated);
    return gated;
  }

  return {
    membership: selectMembers(db, { where: isCaller }),
    organizations: selectOrganizations(db, organizationId),
    openScope: { db, userId, organizationId },
    memberScope,
  };
}

// Both give the same objects from one request to the next, so that what is built on them is rendered once.
export const callerQueries: typeof buildCallerQueries = memoizeWeakPair(buildCallerQueries);
export const baseQueries: typeof buildBaseQueries = memoizeWeakPair(buildBaseQueries);
