import { isStrongProof, type Proof } from "./accounts.ts";
import { hasOwnersReach, holds, isSelf, type PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import { ownRoleSet, roleSourceSet } from "./changes.ts";
import type { Decision, Refused } from "./decision.ts";
import { type MemberDependents, noDependents, type RoleRequest } from "./dependents.ts";
import { namingGroups } from "./group-roles.ts";
import { findActiveRole, isOwner, type Member, type Organization, roleByKey } from "./organization.ts";
import { mayManage } from "./reach.ts";
import { decideRoleChange, giveRole, type RoleChangeOptions, requestsAbout } from "./role-change.ts";
import { isAdministrative, permissionsBeyond, type Role } from "./roles.ts";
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

/** What it takes to demote or remove an owner. */
export interface OwnerSafeguards {
  proof: Proof;
  /** An owner beside the target. Needed only if the actor is no member, and so is not one themselves. */
  otherOwner?: Member | undefined;
}

export function remainingOwner({ actor }: PolicyContext, { otherOwner }: OwnerSafeguards): Member | undefined {
  return actor.kind === "member" ? actor.member : otherOwner;
}

/** The billing contact is always an owner: when theirs is the role taken, it moves to an owner who remains. */
export function keepBillingContact(context: PolicyContext, formerOwner: Member, safeguards: OwnerSafeguards): Change[] {
  const successor = remainingOwner(context, safeguards);
  const isContact = context.organization.billingContact?.userId === formerOwner.userId;
  return isContact && successor ? setBillingContact(context, successor) : [];
}

function mayBecomeOwner({ suspended, temporary }: Member): boolean {
  return !suspended && !temporary;
}

/** An owner's groups count for nothing, and count again when they step down: the role that they get is then their own. */
export function giveRoleAcrossOwnership(
  organization: Organization,
  target: Member,
  role: Role,
  dependents: MemberDependents,
): Change[] {
  const { group } = target;
  if (!group) return giveRole(organization, target, role, dependents);
  if (role.key === "owner")
    return [...giveRole(organization, target, role, dependents), roleSourceSet(target.id, group, null)];
  return [
    ...namingGroups(giveRole(organization, target, group.role, dependents), null, group),
    ownRoleSet(target, role),
    roleSourceSet(target.id, group, role),
  ];
}

/** A role change that may also add a co-owner or demote one. */
export function decideRoleOrOwnerChange(
  context: PolicyContext,
  target: Member | undefined,
  requested: string | readonly string[],
  dependents: MemberDependents,
  safeguards: OwnerSafeguards,
  { inOneStep = false, ...options }: RoleChangeOptions & { inOneStep?: boolean } = {},
): Decision {
  const { organization, actor } = context;
  const concernsOwner = target && (isOwner(target) || requested === "owner");
  if (!concernsOwner || !mayManage(context, "member:update"))
    return decideRoleChange(context, target, requested, dependents, options);
  if (isSelf(actor, target))
    return hasOwnersReach(actor) ? refuseOwnExit(organization.ownerCount) : { refusal: "SELF_CHANGE" };
  if (!hasOwnersReach(actor)) return { refusal: isOwner(target) ? "OWNER_IMMUTABLE" : "ROLE_ABOVE_YOURS" };

  const role = requested === "owner" ? roleByKey(organization.roles, "owner") : findActiveRole(organization, requested);
  if (!role) return { refusal: "INVALID_ROLE" };
  if (options.until || !mayBecomeOwner(target)) return { refusal: "CANNOT_BE_OWNER" };
  if (role.key === target.role.key) return { changes: [] };
  if (!isOwner(target) && requestsAbout(target, dependents).length > 0) return { refusal: "REQUEST_PENDING" };
  if (!isAdministrative(target.role) && !inOneStep) return { refusal: "LEVEL_SKIPPED" };
  if (safeguards.proof === "none") return { refusal: "REAUTHENTICATION_REQUIRED" };
  if (isOwner(target) && !remainingOwner(context, safeguards)) return { refusal: "LAST_OWNER" };
  // Their group would leave them with more than was asked for.
  if (target.group && permissionsBeyond(role, target.group.role.permissions).length > 0)
    return { refusal: "MANAGED_BY_GROUP", subjects: [target.group.name] };
  return {
    changes: [
      ...giveRoleAcrossOwnership(organization, target, role, dependents),
      ...keepBillingContact(context, target, safeguards),
    ],
  };
}

/** `dependents` are the actor's, who becomes an admin. `asked` is the recipient's open request for a role, if any. */
export function decideTransfer(
  context: PolicyContext,
  recipient: Member | undefined,
  { dependents, asked }: { dependents: MemberDependents; asked: RoleRequest[] },
  proof: Proof,
): Decision {
  const { organization, actor } = context;
  if (actor.kind !== "member" || !holds(actor, "organization:transfer")) return { refusal: "FORBIDDEN" };
  if (!recipient) return { refusal: "MEMBER_NOT_FOUND" };
  if (isSelf(actor, recipient)) return { refusal: "SELF_CHANGE" };
  if (!isStrongProof(proof)) return { refusal: "REAUTHENTICATION_REQUIRED" };
  if (!isAdministrative(recipient.role)) return { refusal: "LEVEL_SKIPPED" };
  if (!mayBecomeOwner(recipient)) return { refusal: "CANNOT_BE_OWNER" };
  if (!recipient.twoFactor) return { refusal: "TWO_FACTOR_REQUIRED" };
  return {
    changes: [
      {
        action: "team.ownership.transferred",
        target: recipient,
        before: snapshotRole(recipient.role),
        after: snapshotRole(actor.member.role),
      },
      ...(isOwner(recipient)
        ? []
        : giveRoleAcrossOwnership(organization, recipient, actor.member.role, { ...noDependents, requests: asked })),
      ...giveRoleAcrossOwnership(organization, actor.member, roleByKey(organization.roles, "admin"), dependents),
      ...setBillingContact(context, recipient),
    ],
  };
}
