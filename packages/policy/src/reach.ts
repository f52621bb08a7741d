import { type Actor, hasOwnersReach, holds, type PolicyContext, rightsOf } from "./actors.ts";
import type { Member } from "./organization.ts";
import type { Permission } from "./permissions.ts";
import type { Refusal } from "./refusals.ts";
import { isAdministrative, permissionsBeyond, type Role } from "./roles.ts";
import { actsAsTemporaryAdmin } from "./temporary-admins.ts";

/** Whether the caller may manage people at all: by their permissions, and by the role policy. */
export function mayManage({ organization, actor }: PolicyContext, permission: Permission): boolean {
  return holds(actor, permission) && (organization.rolePolicy !== "owners" || hasOwnersReach(actor));
}

/** Whether the caller may take this role away. Giving it takes more: see `refuseGiving`. */
export function isWithinReach({ organization, actor }: PolicyContext, role: Role): boolean {
  if (organization.rolePolicy === "ranked" && !hasOwnersReach(actor) && isAdministrative(role)) return false;
  return holdsAllOf(actor, role.permissions);
}

/** The role that a temporary one gives way to is theirs as well. */
export function isMemberWithinReach(context: PolicyContext, { role, temporary }: Member): boolean {
  return isWithinReach(context, role) && (!temporary || isWithinReach(context, temporary.earlierRole));
}

export function refuseGiving(
  context: PolicyContext,
  role: Role,
): Extract<Refusal, "ROLE_ABOVE_YOURS" | "APPROVAL_REQUIRED"> | undefined {
  const { organization, actor } = context;
  if (!isWithinReach(context, role)) return "ROLE_ABOVE_YOURS";
  if (!isAdministrative(role) || hasOwnersReach(actor)) return undefined;
  // Or a temporary admin could have the favour returned for good.
  if (actsAsTemporaryAdmin(actor)) return "ROLE_ABOVE_YOURS";
  return organization.requireApproval ? "APPROVAL_REQUIRED" : undefined;
}

export function holdsAllOf(actor: Actor, permissions: readonly string[]): boolean {
  return permissionsBeyond(rightsOf(actor).reach, permissions).length === 0;
}
