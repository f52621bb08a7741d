import type { Refusal } from "./decision.ts";
import { holds, isOwner, type Member, type PolicyContext } from "./organization.ts";
import { isModulePermission, type Permission } from "./permissions.ts";
import { isAdministrative, type Role } from "./roles.ts";

/** Whether the caller may manage people at all: by their permissions, and by the role policy. */
export function mayManage({ organization, caller }: PolicyContext, permission: Permission): boolean {
  return holds(caller, permission) && (organization.rolePolicy !== "owners" || isOwner(caller));
}

/** Whether the caller may take this role away. Giving it takes more: see `refuseGiving`. */
export function isWithinReach({ organization, caller }: PolicyContext, role: Role): boolean {
  if (organization.rolePolicy === "ranked" && !isOwner(caller) && isAdministrative(role)) return false;
  return holdsAllOf(caller, role.permissions);
}

/** The role that a temporary one gives way to is theirs as well. */
export function isMemberWithinReach(context: PolicyContext, { role, temporary }: Member): boolean {
  return isWithinReach(context, role) && (!temporary || isWithinReach(context, temporary.earlierRole));
}

export function refuseGiving(
  context: PolicyContext,
  role: Role,
): Extract<Refusal, "ROLE_ABOVE_YOURS" | "APPROVAL_REQUIRED"> | undefined {
  const { organization, caller } = context;
  if (!isWithinReach(context, role)) return "ROLE_ABOVE_YOURS";
  if (!isAdministrative(role) || isOwner(caller)) return undefined;
  // Or a temporary admin could have the favour returned for good.
  if (caller.temporary) return "ROLE_ABOVE_YOURS";
  return organization.requireApproval ? "APPROVAL_REQUIRED" : undefined;
}

/** Owners and admins hold every module action. */
export function holdsAllOf({ role }: Member, permissions: readonly string[]): boolean {
  return permissions.every(
    (permission) => role.permissions.includes(permission) || (isAdministrative(role) && isModulePermission(permission)),
  );
}
