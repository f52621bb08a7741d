// The team-members and global-role routes: the usual rules, for owners alone.

import { hasOwnersReach, isSelf, type PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import type { Decision } from "./decision.ts";
import type { MemberDependents } from "./dependents.ts";
import { type Member, roleByKey } from "./organization.ts";
import { decideRoleOrOwnerChange, type OwnerSafeguards } from "./ownership.ts";
import { snapshotDefinition } from "./snapshots.ts";

export function forOwnersOnly({ actor }: PolicyContext, target: Member | undefined, decide: () => Decision): Decision {
  if (!hasOwnersReach(actor)) return { refusal: "FORBIDDEN" };
  return isSelf(actor, target) ? { refusal: "SELF_CHANGE" } : decide();
}

export const globalRoles = ["owner", "billing", "admin"] as const;

/** Null drops the global role. Here alone anyone can be made owner in one step, and giving Billing switches it on. */
export function decideGlobalRole(
  context: PolicyContext,
  target: Member | undefined,
  role: (typeof globalRoles)[number] | null,
  dependents: MemberDependents,
  safeguards: OwnerSafeguards,
): Decision {
  if (hasOwnersReach(context.actor) && target?.role.key === role && !target.temporary) return { changes: [] };
  return forOwnersOnly(context, target, () => {
    if (role === null && target && !globalRoles.some((key) => key === target.role.key))
      return { refusal: "ROLE_NOT_FOUND" };
    const wanted = roleByKey(context.organization.roles, role ?? "member");
    const switchedOn = { ...wanted, active: true };
    const organization = {
      ...context.organization,
      roles: context.organization.roles.map((each) => (each === wanted ? switchedOn : each)),
    };
    const decision = decideRoleOrOwnerChange({ ...context, organization }, target, wanted.key, dependents, safeguards, {
      inOneStep: true,
    });
    if (decision.refusal || wanted.active) return decision;
    const switching: Change = {
      action: "role.updated",
      target: null,
      before: snapshotDefinition(wanted),
      after: snapshotDefinition(switchedOn),
    };
    return { changes: [...decision.changes, switching] };
  });
}
