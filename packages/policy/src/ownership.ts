import type { Change } from "./changes.ts";
import type { Decision, Refused } from "./decision.ts";
import { type MemberDependents, noDependents, type RoleRequest } from "./dependents.ts";
import {
  findActiveRole,
  holds,
  isOwner,
  type Member,
  type PolicyContext,
  type Proof,
  roleByKey,
} from "./organization.ts";
import { mayManage } from "./reach.ts";
import { decideRoleChange, giveRole, type RoleChangeOptions, requestsAbout } from "./role-change.ts";
import { isAdministrative } from "./roles.ts";
import { snapshotPerson, snapshotRole } from "./snapshots.ts";

/** An owner never steps down by their own hand, except through a transfer. */
export function refuseOwnExit(ownerCount: number): Refused {
  return { refusal: ownerCount === 1 ? "LAST_OWNER" : "SELF_CHANGE" };
}

function setBillingContact({ organization }: PolicyContext, owner: Member): Change[] {
  const { billingContact } = organization;
  if (billingContact?.userId === owner.userId) return [];
  return [
    {
      action: "organization.updated",
      target: null,
      before: { billingContact },
      after: { billingContact: snapshotPerson(owner) },
    },
  ];
}

/** The billing contact is always an owner: when theirs is the role taken, it moves to the owner who acted. */
export function keepBillingContact(context: PolicyContext, formerOwner: Member): Change[] {
  return context.organization.billingContact?.userId === formerOwner.userId
    ? setBillingContact(context, context.caller)
    : [];
}

function mayBecomeOwner({ suspended, temporary }: Member): boolean {
  return !suspended && !temporary;
}

/** A role change that may also add a co-owner or demote one. */
export function decideRoleOrOwnerChange(
  context: PolicyContext,
  target: Member | undefined,
  requested: string | readonly string[],
  dependents: MemberDependents,
  proof: Proof,
  { inOneStep = false, ...options }: RoleChangeOptions & { inOneStep?: boolean } = {},
): Decision {
  const { organization, caller } = context;
  const concernsOwner = target && (isOwner(target) || requested === "owner");
  if (!concernsOwner || !mayManage(context, "member:update"))
    return decideRoleChange(context, target, requested, dependents, options);
  if (target.id === caller.id)
    return isOwner(caller) ? refuseOwnExit(organization.ownerCount) : { refusal: "SELF_CHANGE" };
  if (!isOwner(caller)) return { refusal: isOwner(target) ? "OWNER_IMMUTABLE" : "ROLE_ABOVE_YOURS" };

  const role = requested === "owner" ? caller.role : findActiveRole(organization, requested);
  if (!role) return { refusal: "INVALID_ROLE" };
  if (options.until || !mayBecomeOwner(target)) return { refusal: "CANNOT_BE_OWNER" };
  if (role.key === target.role.key) return { changes: [] };
  if (!isOwner(target) && requestsAbout(target, dependents).length > 0) return { refusal: "REQUEST_PENDING" };
  if (!isAdministrative(target.role) && !inOneStep) return { refusal: "LEVEL_SKIPPED" };
  if (proof === "none") return { refusal: "REAUTHENTICATION_REQUIRED" };
  return { changes: [...giveRole(organization, target, role, dependents), ...keepBillingContact(context, target)] };
}

/** `holdings` are the caller's, who becomes an admin. `asked` is the recipient's open request for a role, if any. */
export function decideTransfer(
  context: PolicyContext,
  recipient: Member | undefined,
  { dependents, asked }: { dependents: MemberDependents; asked: RoleRequest[] },
  proof: Proof,
): Decision {
  const { organization, caller } = context;
  if (!holds(caller, "organization:transfer")) return { refusal: "FORBIDDEN" };
  if (!recipient) return { refusal: "MEMBER_NOT_FOUND" };
  if (recipient.id === caller.id) return { refusal: "SELF_CHANGE" };
  if (proof !== "password") return { refusal: "REAUTHENTICATION_REQUIRED" };
  if (!isAdministrative(recipient.role)) return { refusal: "LEVEL_SKIPPED" };
  if (!mayBecomeOwner(recipient)) return { refusal: "CANNOT_BE_OWNER" };
  if (!recipient.twoFactor) return { refusal: "TWO_FACTOR_REQUIRED" };
  return {
    changes: [
      {
        action: "team.ownership.transferred",
        target: recipient,
        before: snapshotRole(recipient.role),
        after: snapshotRole(caller.role),
      },
      ...(isOwner(recipient)
        ? []
        : giveRole(organization, recipient, caller.role, { ...noDependents, requests: asked })),
      ...giveRole(organization, caller, roleByKey(organization.roles, "admin"), dependents),
      ...setBillingContact(context, recipient),
    ],
  };
}
