import { type Actor, holds, type PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import { type Decision, limitExceeded } from "./decision.ts";
import { type Module, type ModuleGrant, modulePermissions } from "./dependents.ts";
import { grantChanged } from "./module-roles.ts";
import type { Member } from "./organization.ts";
import { isModulePermission } from "./permissions.ts";
import { subjectOf } from "./product-permissions.ts";
import { holdsAllOf } from "./reach.ts";
import { snapshotDefinition } from "./snapshots.ts";
import { leavesWiderModule } from "./temporary-admins.ts";

export function mayEditRoles(actor: Actor): boolean {
  return holds(actor, "ac:update");
}

export interface ModuleEdit {
  key: string;
  /** Undefined deletes it. */
  wanted: Module | undefined;
  modules: Module[];
  /** Its grants of roles that `wanted` lacks; at most `limits.reassigned` + 1. */
  orphans: ModuleGrant[];
  /** The temporary admins, and their roles in this module. */
  temporary: { admins: Member[]; grants: ModuleGrant[] };
  limits: { modules: number; reassigned: number };
}

/** Whatever the module no longer defines is taken from its holders, so that defining it again revives nothing. */
export function decideModule(
  { organization, actor }: PolicyContext,
  { key, wanted, modules, orphans, temporary, limits }: ModuleEdit,
): Decision {
  if (!mayEditRoles(actor)) return { refusal: "FORBIDDEN" };
  if (!isModulePermission(`${key}:`)) return { refusal: "DUPLICATE_NAME", subjects: [key] };
  const current = modules.find((module) => module.key === key);
  if (!current && !wanted) return { refusal: "MODULE_NOT_FOUND", subjects: [key] };
  const ofProduct = organization.productPermissions.map((permission) => permission.key);
  if (!current && ofProduct.some((permission) => subjectOf(permission) === key))
    return { refusal: "DUPLICATE_NAME", subjects: [key] };
  // An older module may share its key with a permission that is for owners alone.
  const [defined, redefined] = [current ? modulePermissions(current) : [], wanted ? modulePermissions(wanted) : []];
  if (!holdsAllOf(actor, [...defined, ...redefined])) return { refusal: "ROLE_ABOVE_YOURS" };
  if (!current && modules.length >= limits.modules) return limitExceeded(limits.modules);
  if (orphans.length > limits.reassigned) return limitExceeded(limits.reassigned);
  if (JSON.stringify(current) === JSON.stringify(wanted)) return { changes: [] };

  if (leavesWiderModule(actor, temporary, current, wanted)) return { refusal: "OUTLASTS_TERM" };

  const kept = [...ofProduct, ...redefined.filter((permission) => defined.includes(permission))];
  const trimmed = organization.roles.flatMap((role): Change[] => {
    const permissions = role.permissions.filter(
      (permission) => !permission.startsWith(`${key}:`) || kept.includes(permission),
    );
    if (permissions.length === role.permissions.length) return [];
    return [
      {
        action: "role.updated",
        target: null,
        before: snapshotDefinition(role),
        after: snapshotDefinition({ ...role, permissions }),
      },
    ];
  });
  const headline: Change = wanted
    ? { action: "module.saved", target: null, before: current ?? null, after: wanted }
    : { action: "module.deleted", target: null, before: current as Module, after: null };
  return { changes: [headline, ...trimmed, ...orphans.map((grant) => grantChanged(grant, undefined))] };
}
