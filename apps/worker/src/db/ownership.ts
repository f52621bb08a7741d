import type { MemberDependents } from "@repo/policy";
import type { AnySQLiteColumn, SQLiteTable } from "drizzle-orm/sqlite-core";
import { passkey } from "./accounts.ts";
import { mailCount, trailBehind, trailCheck } from "./following.ts";
import { groupMember, memberGroup } from "./groups.ts";
import { statusCount } from "./organizations.ts";
import {
  account,
  apiKey,
  assignment,
  auditEntry,
  auditSeal,
  barredAddress,
  delivery,
  department,
  domain,
  entryCount,
  invitation,
  member,
  memberCount,
  module,
  moduleGrant,
  notice,
  organizationRole,
  repeatedDenial,
  resource,
  review,
  reviewItem,
  roleRequest,
  session,
  ssoConnection,
  trailCursor,
  twoFactor,
  usedSlug,
  webhook,
} from "./schema.ts";
import { scimListing, scimToken, scimUser, scimUserKey } from "./scim.ts";

export interface OwnedTable {
  table: SQLiteTable;
  /** What becomes of its rows when the organization in `organization_id` is purged, some time after its deletion. */
  withOrganization?: "deleted" | "kept";
  /** What becomes of its rows when the account in `user_id` is deleted, after it has left every organization. */
  withAccount?: "deleted" | "kept";
  /** Set if its rows hang off a member: they are loaded with the member, and the rules end them with an entry each. */
  dependents?: { kind: keyof MemberDependents; userIds: AnySQLiteColumn[] };
}

/** Every table that holds the id of an organization or a person. A table comes before those that it refers to. */
export const ownedTables: OwnedTable[] = [
  {
    table: roleRequest,
    withOrganization: "deleted",
    dependents: { kind: "requests", userIds: [roleRequest.userId, roleRequest.sponsorId] },
  },
  { table: apiKey, withOrganization: "deleted", dependents: { kind: "keys", userIds: [apiKey.userId] } },
  { table: webhook, withOrganization: "deleted", dependents: { kind: "webhooks", userIds: [webhook.userId] } },
  { table: assignment, withOrganization: "deleted", dependents: { kind: "assignments", userIds: [assignment.userId] } },
  { table: moduleGrant, withOrganization: "deleted", dependents: { kind: "grants", userIds: [moduleGrant.userId] } },
  {
    table: invitation,
    withOrganization: "deleted",
    dependents: { kind: "invitations", userIds: [invitation.inviterId] },
  },
  // A member's removal takes them out of their groups. The provider's record of them is the provider's to delete.
  { table: groupMember, withOrganization: "deleted", withAccount: "kept" },
  { table: scimListing, withOrganization: "deleted", withAccount: "kept" },
  { table: scimUserKey, withOrganization: "deleted", withAccount: "kept" },
  { table: scimUser, withOrganization: "deleted", withAccount: "kept" },
  // Like the trail, a review is a record of who had access.
  { table: reviewItem, withOrganization: "deleted", withAccount: "kept" },
  { table: review, withOrganization: "deleted" },
  { table: scimToken, withOrganization: "deleted" },
  { table: memberGroup, withOrganization: "deleted" },
  { table: barredAddress, withOrganization: "deleted" },
  { table: domain, withOrganization: "deleted" },
  { table: ssoConnection, withOrganization: "deleted" },
  { table: resource, withOrganization: "deleted" },
  { table: module, withOrganization: "deleted" },
  // Never deleted with the account: a membership that remained should fail its foreign key, not vanish unaudited.
  { table: member, withOrganization: "deleted", withAccount: "kept" },
  { table: statusCount, withOrganization: "deleted" },
  { table: memberCount, withOrganization: "deleted" },
  { table: department, withOrganization: "deleted" },
  { table: organizationRole, withOrganization: "deleted" },

  { table: session, withAccount: "deleted" },
  { table: account, withAccount: "deleted" },
  { table: twoFactor, withAccount: "deleted" },
  { table: passkey, withAccount: "deleted" },

  // The trail outlives what it describes, and the notice of a deletion is still to be sent.
  { table: auditEntry, withOrganization: "kept", withAccount: "kept" },
  { table: auditSeal, withOrganization: "kept" },
  { table: trailCursor, withOrganization: "kept" },
  { table: notice, withOrganization: "kept", withAccount: "deleted" },
  { table: delivery, withOrganization: "kept" },
  { table: usedSlug, withOrganization: "kept" },
  { table: trailBehind, withOrganization: "kept" },
  { table: trailCheck, withOrganization: "kept" },
  { table: repeatedDenial, withOrganization: "kept" },
  { table: mailCount, withOrganization: "kept" },
  { table: entryCount, withOrganization: "kept" },
];

export function tablesDeleted(occasion: "withOrganization" | "withAccount"): SQLiteTable[] {
  return ownedTables.filter((owned) => owned[occasion] === "deleted").map(({ table }) => table);
}

/** The columns that name the members off whom one kind of row hangs. */
export function columnsOfDependents(kind: keyof MemberDependents): AnySQLiteColumn[] {
  return ownedTables.flatMap(({ dependents }) => (dependents?.kind === kind ? dependents.userIds : []));
}
