import { and, eq, type SQL, sql } from "drizzle-orm";
import type { Reader } from "../db/client.ts";
import { member } from "../db/schema.ts";
import type { Select } from "../db/statements.ts";
import { memoizeWeak } from "../lib/memoize-weak.ts";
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

/** What every load of an organization begins with. */
interface BaseQueries {
  membership: Select<MemberRow[]>;
  organizations: ReturnType<typeof selectOrganizations>;
  scopes: Record<"guest" | "member", Scope>;
}

interface CallerQueries {
  account: Select<StoredAccount[]>;
  in: (organizationId: SQL) => BaseQueries;
}

function openingOf(guest: Scope): BaseQueries {
  const { db, userId, organizationId } = guest;
  const ifMember = sql`(select organization_id from member where user_id = ${userId} and organization_id = ${organizationId})`;
  return {
    membership: selectMembers(db, { where: and(eq(member.userId, userId), eq(member.organizationId, organizationId)) }),
    organizations: selectOrganizations(db, organizationId),
    scopes: { guest, member: { ...guest, organizationId: ifMember } },
  };
}

/** The same objects from one request to the next, so that what is built on them is rendered once. */
export const callerQueries: (db: Reader) => (holder: CredentialLookup) => CallerQueries = memoizeWeak((db) =>
  memoizeWeak((holder) => ({
    account: selectAccount(db, holder),
    in: memoizeWeak((organizationId) => openingOf({ db, userId: holder.userId, organizationId })),
  })),
);
