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
  memberScope: Scope;
}

function buildCallerQueries(db: Reader, lookup: CredentialLookup): CallerQueries {
  return { db, userId: lookup.userId, account: selectAccount(db, lookup) };
}

function buildBaseQueries({ db, userId }: CallerQueries, organizationId: SQL): BaseQueries {
  const isCaller = and(eq(member.userId, userId), eq(member.organizationId, organizationId));
  return {
    membership: selectMembers(db, { where: isCaller }),
    organizations: selectOrganizations(db, organizationId),
    openScope: { db, userId, organizationId },
    memberScope: { db, userId, organizationId: sql`(select organization_id from member where ${isCaller})` },
  };
}

// Both give the same objects from one request to the next, so that what is built on them is rendered once.
export const callerQueries: typeof buildCallerQueries = memoizeWeakPair(buildCallerQueries);
export const baseQueries: typeof buildBaseQueries = memoizeWeakPair(buildBaseQueries);
