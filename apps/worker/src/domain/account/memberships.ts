// A change to an account is one write across all its organizations, with a guard for each.

import { asActor } from "@repo/policy";
import { eq, type SQL, sql } from "drizzle-orm";
import { member } from "../../db/schema.ts";
import type { StoredAccount } from "../../engine/account.ts";
import { loadGuardedAsGuest } from "../../engine/as-guest.ts";
import { type Call, lookupFor } from "../../engine/call.ts";
import { type Facts, versionsOf } from "../../engine/fact.ts";
import type { Guard } from "../../engine/guard.ts";
import { loadAsUser } from "../../engine/load-rows.ts";
import type { StoredMember } from "../../engine/member-rows.ts";
import type { StoredOrganization } from "../../engine/organization-rows.ts";

/** The organizations that the caller is in, and one more value. Its guard raises if either changes. */
export async function loadOrganizationIds(
  call: Call,
  alsoRestsOn: SQL = sql`null`,
): Promise<{ account: StoredAccount; organizationIds: string[]; value: unknown; guard: Guard }> {
  const { userId } = lookupFor(call);
  const isOwn = eq(member.userId, userId);
  const fingerprint = sql`json_array((select email from user where id = ${userId}), ${versionsOf(member, isOwn)}, ${alsoRestsOn})`;
  const { account, results, params } = await loadAsUser(call, (db) => [
    db.select({ seen: sql<string>`${fingerprint}`.as("seen") }).from(sql`(select 1)`),
    db.select({ organizationId: member.organizationId }).from(member).where(isOwn),
  ]);
  const [[row], memberships] = results;
  const seen = row?.seen ?? "[]";
  const organizationIds = memberships.map(({ organizationId }) => organizationId);
  return { account, organizationIds, value: JSON.parse(seen).at(-1), guard: { fingerprint, seen, params } };
}

export interface LoadedMembership<Values> {
  organization: StoredOrganization;
  actor: { kind: "member"; member: StoredMember };
  values: Values;
  guard: Guard;
}

/**
 * One that has ended meanwhile is left out, and the guard on the list of them then raises. Those in deleted
 * organizations are included, so that their trails are right if they are restored.
 */
export async function loadMemberships<Values extends object>(
  call: Call,
  organizationIds: string[],
  facts: Facts<Values>,
): Promise<LoadedMembership<Values>[]> {
  const loaded = await Promise.all(
    organizationIds.map((id) => loadGuardedAsGuest({ ...call, seesDeleted: true }, sql`${id}`, facts)),
  );
  return loaded.flatMap(({ organization, membership, values, guard }) =>
    organization && membership ? [{ organization, actor: asActor(membership), values, guard }] : [],
  );
}
