import { type Actor, holds, type PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import type { Decision } from "./decision.ts";
import { type Module, type ModuleGrant, modulePermissions, type Resource } from "./dependents.ts";
import type { Member } from "./organization.ts";
import { holdsAllOf } from "./reach.ts";
import type { GrantSnapshot } from "./snapshots.ts";
import { leavesModuleRole } from "./temporary-admins.ts";

export function mayGrantModuleRoles(actor: Actor): boolean {
  return holds(actor, "member:update");
}

function snapshotGrant({ module, moduleName, role, roleName, resourceIds }: ModuleGrant): GrantSnapshot {
  return { module, moduleName, moduleRole: role, moduleRoleName: roleName, resourceIds };
}

export function grantChanged(before: ModuleGrant, after: ModuleGrant | undefined): Change {
  const common = { target: before.holder, before: snapshotGrant(before) };
  return after
    ? { action: "module.role.granted", ...common, after: snapshotGrant(after) }
    : { action: "module.role.revoked", ...common, after: null };
}

export interface GrantChange {
  target: Member | undefined;
  module: string;
  /** Undefined revokes. */
  wanted: Pick<ModuleGrant, "role" | "resourceIds"> | undefined;
  modules: Module[];
  /** The target's grants, and those of the listed resources that exist here. */
  grants: ModuleGrant[];
  resources: Resource[];
}

export function decideGrant(
  { actor }: PolicyContext,
  { target, module: key, wanted, modules, grants, resources }: GrantChange,
): Decision {
  if (!mayGrantModuleRoles(actor)) return { refusal: "FORBIDDEN" };
  if (!target) return { refusal: "MEMBER_NOT_FOUND" };
  const module = modules.find((candidate) => candidate.key === key);
  if (!module) return { refusal: "MODULE_NOT_FOUND", subjects: [key] };
  const existing = grants.find((grant) => grant.module === key);
  const touched = module.roles.filter((role) => role.key === existing?.role || role.key === wanted?.role);
  if (!holdsAllOf(actor, modulePermissions({ ...module, roles: touched }))) return { refusal: "ROLE_ABOVE_YOURS" };
  if (!wanted) return { changes: existing ? [grantChanged(existing, undefined)] : [] };

  const role = module.roles.find((candidate) => candidate.key === wanted.role);
  if (!role) return { refusal: "INVALID_ROLE", subjects: [wanted.role] };

  const resourceIds = wanted.resourceIds && [...new Set(wanted.resourceIds)].sort();
  const unknown = resourceIds?.filter((id) => !resources.some((resource) => resource.id === id)) ?? [];
  if (unknown.length > 0) return { refusal: "RESOURCE_NOT_FOUND", subjects: unknown };
  if (existing?.role === wanted.role && String(existing.resourceIds) === String(resourceIds)) return { changes: [] };
  if (leavesModuleRole(actor, target, module, existing, wanted)) return { refusal: "OUTLASTS_TERM" };
  const after = snapshotGrant({
    holder: target,
    module: key,
    moduleName: module.name,
    role: role.key,
    roleName: role.name,
    resourceIds,
  });
  return {
    changes: [{ action: "module.role.granted", target, before: existing ? snapshotGrant(existing) : null, after }],
  };
}
