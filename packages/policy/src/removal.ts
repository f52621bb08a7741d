import type { Proof } from "./accounts.ts";
import { hasOwnersReach, isSelf, type PolicyContext } from "./actors.ts";
import { keyRevoked } from "./api-keys.ts";
import { endAssignments } from "./assignments.ts";
import { type Change, requestClosed } from "./changes.ts";
import type { Decision, Refused } from "./decision.ts";
import type { MemberDependents } from "./dependents.ts";
import { invitationCancelled } from "./invitations.ts";
import { grantChanged } from "./module-roles.ts";
import { isOwner, type Member } from "./organization.ts";
import { keepBillingContact, type OwnerSafeguards, refuseOwnExit, remainingOwner } from "./ownership.ts";
import { isMemberWithinReach, mayManage } from "./reach.ts";
import { snapshotRole } from "./snapshots.ts";
import { disableWebhooksOf } from "./webhooks.ts";

export function exit(
  action: "team.member.removed" | "team.member.left",
  target: Member,
  dependents: MemberDependents,
): Change[] {
  return [
    { action, target, before: snapshotRole(target.role), after: null },
    ...dependents.invitations.map(invitationCancelled),
    ...dependents.requests.map((request) => requestClosed("request.cancelled", request)),
    ...endAssignments(dependents.assignments),
    ...dependents.keys.map(keyRevoked),
    ...disableWebhooksOf(dependents),
    ...dependents.grants.map((grant) => grantChanged(grant, undefined)),
  ];
}

export function decideRemoval(
  context: PolicyContext,
  target: Member | undefined,
  dependents: MemberDependents,
  safeguards: OwnerSafeguards,
): Decision {
  const { organization, actor } = context;
  if (!mayManage(context, "member:delete")) return { refusal: "FORBIDDEN" };
  if (!target) return { refusal: "MEMBER_NOT_FOUND" };
  if (isSelf(actor, target))
    return hasOwnersReach(actor) ? refuseOwnExit(organization.ownerCount) : { refusal: "SELF_CHANGE" };
  if (isOwner(target) && !hasOwnersReach(actor)) return { refusal: "OWNER_IMMUTABLE" };
  if (isOwner(target) && safeguards.proof === "none") return { refusal: "REAUTHENTICATION_REQUIRED" };
  if (isOwner(target) && !remainingOwner(context, safeguards)) return { refusal: "LAST_OWNER" };
  if (!isMemberWithinReach(context, target)) return { refusal: "ROLE_ABOVE_YOURS" };
  return {
    changes: [...exit("team.member.removed", target, dependents), ...keepBillingContact(context, target, safeguards)],
  };
}

export function decideLeaving({ organization, actor }: PolicyContext, dependents: MemberDependents): Decision {
  if (actor.kind !== "member") return { refusal: "FORBIDDEN" };
  if (isOwner(actor.member) && !organization.deletedAt) return refuseOwnExit(organization.ownerCount);
  return { changes: exit("team.member.left", actor.member, dependents) };
}

/** Deleting an account leaves every organization, so it is refused while the person owns any that is not deleted. */
export function refuseAccountDeletion(contexts: PolicyContext[], proof: Proof): Refused | undefined {
  if (proof === "none") return { refusal: "REAUTHENTICATION_REQUIRED" };
  const owned = contexts
    .filter(({ actor }) => actor.kind === "member" && isOwner(actor.member))
    .map(({ organization }) => organization)
    .filter(({ deletedAt }) => !deletedAt);
  if (owned.length === 0) return undefined;
  return {
    ...refuseOwnExit(Math.min(...owned.map(({ ownerCount }) => ownerCount))),
    subjects: owned.map(({ name }) => name),
  };
}
