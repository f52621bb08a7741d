import { type Actor, hasAdminsReach, isSelf } from "./actors.ts";
import { type MemberDependents, type Module, modulePermissions, type Resource } from "./dependents.ts";
import type { Member } from "./organization.ts";
import { allPermissions, isModulePermission } from "./permissions.ts";
import { type Catalogue, permissionsIn } from "./product-permissions.ts";
import { holdsByRank, isAdministrative } from "./roles.ts";

export type Answer =
  | { allowed: true; reason: "role" | "administrator" | "billing" | "module_role" | "assigned" }
  | {
      allowed: false;
      reason:
        | "not_a_member"
        | "banned"
        | "suspended"
        | "organization_suspended"
        | "two_factor_required"
        | "not_granted"
        | "not_assigned"
        | "admin_only"
        | "out_of_scope";
    };

export interface Subject extends Pick<MemberDependents, "assignments" | "grants"> {
  /** Undefined for someone who is not in the organization. */
  member: Pick<Member, "role" | "suspended"> | undefined;
}

export function knownPermissions(catalogue: Catalogue): string[] {
  return [...allPermissions, ...permissionsIn(catalogue)];
}

export function mayCheck(actor: Actor, userId: string): boolean {
  return isSelf(actor, { userId }) || hasAdminsReach(actor);
}

/** May this person do this, on this resource? The permission must be a known one. */
export function check(
  { member, assignments, grants }: Subject,
  modules: readonly Module[],
  permission: string,
  resource?: Pick<Resource, "id"> & Partial<Resource>,
): Answer {
  if (!member) return { allowed: false, reason: "not_a_member" };
  if (member.suspended) return { allowed: false, reason: "suspended" };
  const byRole = member.role.permissions.includes(permission);
  const isAdministrator = isAdministrative(member.role);

  if (!isModulePermission(permission)) {
    if (!byRole) return { allowed: false, reason: "not_granted" };
    if (permission !== "resource:use" || !resource) return { allowed: true, reason: "role" };
    if (isAdministrator) return { allowed: true, reason: "administrator" };
    if (resource.adminOnly) return { allowed: false, reason: "admin_only" };
    const isAssigned = assignments.some((held) => held.resource.id === resource.id && held.status !== "cancelled");
    return isAssigned ? { allowed: true, reason: "assigned" } : { allowed: false, reason: "not_assigned" };
  }

  const [key, action = ""] = permission.split(":");
  const module = modules.find((candidate) => candidate.key === key);
  if (byRole) return { allowed: true, reason: "role" };
  if (holdsByRank(member.role, permission)) return { allowed: true, reason: "administrator" };
  if (member.role.key === "billing" && module?.billing && modulePermissions(module).includes(permission))
    return { allowed: true, reason: "billing" };
  const grant = grants.find((held) => held.module === key);
  if (!grant || !module?.roles.find((role) => role.key === grant.role)?.actions.includes(action)) {
    return { allowed: false, reason: "not_granted" };
  }
  const inScope = grant.resourceIds === null || (resource !== undefined && grant.resourceIds.includes(resource.id));
  return inScope ? { allowed: true, reason: "module_role" } : { allowed: false, reason: "out_of_scope" };
}

export interface EffectivePermission {
  permission: string;
  source: Extract<Answer, { allowed: true }>["reason"];
  /** Null unless it holds only on these. */
  resourceIds: string[] | null;
}

/** Everything that `check` would allow, and why. */
export function effectivePermissions(subject: Subject, catalogue: Catalogue): EffectivePermission[] {
  return knownPermissions(catalogue).flatMap((permission): EffectivePermission[] => {
    const { allowed, reason } = check(subject, catalogue.modules, permission);
    if (allowed) return [{ permission, source: reason, resourceIds: null }];
    if (reason !== "out_of_scope") return [];
    const resourceIds = subject.grants.find(({ module }) => permission.startsWith(`${module}:`))?.resourceIds ?? [];
    return [{ permission, source: "module_role", resourceIds }];
  });
}

/** The permissions that hold whatever the resource. */
export function permissionsOf(subject: Subject, catalogue: Catalogue): string[] {
  return effectivePermissions(subject, catalogue).flatMap(({ permission, resourceIds }) =>
    resourceIds ? [] : permission,
  );
}
