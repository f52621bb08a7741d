import { asActor, decideLeaving, type MemberDependents, refuseAccountDeletion } from "@repo/policy";
import { eq, sql } from "drizzle-orm";
import { checkProof } from "../../auth/reauthentication.ts";
import { member } from "../../db/schema.ts";
import type { StoredAccount } from "../../engine/account.ts";
import { loadGuardedAsGuest } from "../../engine/as-guest.ts";
import { type Call, lookupFor } from "../../engine/call.ts";
import type { Plan } from "../../engine/commit.ts";
import { versionsOf } from "../../engine/fact.ts";
import type { Guard } from "../../engine/guard.ts";
import type { OrganizationContext } from "../../engine/load.ts";
import { loadAsUser } from "../../engine/load-rows.ts";
import { untilCommitted } from "../../engine/retry.ts";
import { refusalFailure } from "../../lib/errors.ts";
import { dependentsOf } from "../member/facts.ts";

/** The organizations that the caller is in, with a guard that raises if they join or leave one. */
async function loadMemberships(
  call: Call,
): Promise<{ account: StoredAccount; organizationIds: string[]; guard: Guard }> {
  const { userId } = lookupFor(call);
  const isOwn = eq(member.userId, userId);
  const fingerprint = sql`json_array(${userId}, ${versionsOf(member, isOwn)})`;
  const { account, results, params } = await loadAsUser(call, (db) => [
    db.select({ seen: sql<string>`${fingerprint}`.as("seen") }).from(sql`(select 1)`),
    db.select({ organizationId: member.organizationId }).from(member).where(isOwn),
  ]);
  const [[row], memberships] = results;
  const organizationIds = memberships.map(({ organizationId }) => organizationId);
  return { account, organizationIds, guard: { fingerprint, seen: row?.seen ?? "", params } };
}

interface Departure extends OrganizationContext {
  dependents: MemberDependents;
  guard: Guard;
}

/** Nothing, if they have left meanwhile. The guard on their memberships then raises. */
async function loadDeparture(call: Call, organizationId: string): Promise<Departure[]> {
  const { account, organization, membership, values, guard } = await loadGuardedAsGuest(call, sql`${organizationId}`, {
    dependents: dependentsOf(),
  });
  return organization && membership ? [{ account, organization, actor: asActor(membership), ...values, guard }] : [];
}

/**
 * Leaves every organization and deletes the account in one batch, with a guard for each. Better Auth's own deletion
 * takes several statements, and one that failed halfway would leave an owner who cannot sign in.
 */
export async function deleteAccount(call: Call, password: string | undefined): Promise<void> {
  const proofOf = await checkProof(call, password);
  await untilCommitted(call, async () => {
    const { account, organizationIds, guard } = await loadMemberships(call);
    const proof = proofOf(account);
    const loaded = proof === "none" ? [] : await Promise.all(organizationIds.map((id) => loadDeparture(call, id)));
    const departures = loaded.flat();
    const refused = refuseAccountDeletion(departures, proof);
    if (refused) throw refusalFailure(refused);

    const plan: Plan = {
      guards: [guard, ...departures.map((departure) => departure.guard)],
      actor: { kind: "guest", person: account },
      at: new Date(),
      parts: departures.map((departure) => ({
        organization: departure.organization,
        changes: decideLeaving(departure, departure.dependents).changes ?? [],
      })),
      deletesAccount: account.userId,
    };
    return { plan, result: {} };
  });
}
