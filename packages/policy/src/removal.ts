import { keyRevoked } from "./api-keys.ts";
import { endAssignments } from "./assignments.ts";
import { type Change, requestClosed } from "./changes.ts";
import type { Decision, Refused } from "./decision.ts";
import type { MemberDependents } from "./dependents.ts";
import { invitationCancelled } from "./invitations.ts";
import { grantChanged } from "./module-roles.ts";
import { isOwner, type Member, type PolicyContext, type Proof } from "./organization.ts";
import { keepBillingContact, refuseOwnExit } from "./ownership.ts";
import { isMemberWithinReach, mayManage } from "./reach.ts";
import { snapshotRole } from "./snapshots.ts";
import { disableWebhooksOf } from "./webhooks.ts";

function exit(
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
  proof: Proof,
): Decision {
  const { organization, caller } = context;
  if (!mayManage(context, "member:delete")) return { refusal: "FORBIDDEN" };
  if (!target) return { refusal: "MEMBER_NOT_FOUND" };
  if (target.id === caller.id)
    return isOwner(caller) ? refuseOwnExit(organization.ownerCount) : { refusal: "SELF_CHANGE" };
  if (isOwner(target) && !isOwner(caller)) return { refusal: "OWNER_IMMUTABLE" };
  if (isOwner(target) && proof === "none") return { refusal: "REAUTHENTICATION_REQUIRED" };
  if (!isMemberWithinReach(context, target)) return { refusal: "ROLE_ABOVE_YOURS" };
  return { changes: [...exit("team.member.removed", target, dependents), ...keepBillingContact(context, target)] };
}

export function decideLeaving({ organization, caller }: PolicyContext, dependents: MemberDependents): Decision {
  return isOwner(caller)
    ? refuseOwnExit(organization.ownerCount)
    : { changes: exit("team.member.left", caller, dependents) };
}

/** Deleting an account leaves every organization, so it is refused while the person owns any. */
export function refuseAccountDeletion(contexts: PolicyContext[], proof: Proof): Refused | undefined {
  if (proof === "none") return { refusal: "REAUTHENTICATION_REQUIRED" };
  const owned = contexts.filter(({ caller }) => isOwner(caller)).map(({ organization }) => organization);
  if (owned.length === 0) return undefined;
  return {
    ...refuseOwnExit(Math.min(...owned.map(({ ownerCount }) => ownerCount))),
    subjects: owned.map(({ name }) => name),
  };
}
