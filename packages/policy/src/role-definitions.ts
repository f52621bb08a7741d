import type { PolicyContext } from "./actors.ts";
import { knownPermissions } from "./check.ts";
import { type Decision, limitExceeded, type Refused } from "./decision.ts";
import type { Module } from "./dependents.ts";
import { cancelUngrantable } from "./invitations.ts";
import { mayEditRoles } from "./modules.ts";
import { isSameName } from "./names.ts";
import type { Organization } from "./organization.ts";
import { nonAdministrativePermissions } from "./permissions.ts";
import { type Catalogue, catalogueOf, permissionsIn } from "./product-permissions.ts";
import { holdsAllOf } from "./reach.ts";
import { moveOffRole, type RoleUse } from "./role-replacement.ts";
import { builtInRoles, type Role, resolveRole } from "./roles.ts";
import { snapshotDefinition } from "./snapshots.ts";
import { leavesWiderRole } from "./temporary-admins.ts";

export function customizablePermissions(catalogue: Catalogue): string[] {
  return [...nonAdministrativePermissions, ...permissionsIn(catalogue)];
}

/** Of the built-in roles, only those that start switched off can be switched. */
export function isSwitchable(role: Role): boolean {
  return !Object.entries(builtInRoles).some(([key, { active }]) => key === role.key && active);
}

export function mayEditRole({ actor }: PolicyContext, role: Role): boolean {
  return mayEditRoles(actor) && isSwitchable(role) && holdsAllOf(actor, role.permissions);
}

/** Made once from the label, and never one that is in use, so a renamed role's holders get nothing from its namesake. */
function keyFor({ roles }: Organization, label: string): string {
  const words = label
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\p{M}/gu, "")
    .match(/[a-z0-9_]+/g);
  const stem = words?.join("-").slice(0, 60) ?? "role";
  let key = stem;
  for (let number = 2; roles.some((role) => role.key === key); number++) key = `${stem}-${number}`;
  return key;
}

export interface Definition {
  label: string;
  description: string | null;
  permissions: readonly string[];
  active: boolean;
}

function refuseDefinition(
  { organization, actor }: PolicyContext,
  modules: Module[],
  id: string,
  { label, permissions }: Definition,
): Refused | undefined {
  const allowed = new Set(["member:read", ...customizablePermissions(catalogueOf(organization, modules))]);
  const invalid = permissions.filter((permission) => !allowed.has(permission));
  if (invalid.length > 0) return { refusal: "INVALID_PERMISSION", subjects: invalid };
  if (!holdsAllOf(actor, permissions)) return { refusal: "ROLE_ABOVE_YOURS" };
  const isTaken = organization.roles.some((role) => role.id !== id && isSameName(role.label, label));
  return isTaken ? { refusal: "DUPLICATE_NAME", subjects: [label] } : undefined;
}

export function decideNewRole(
  context: PolicyContext,
  modules: Module[],
  wanted: Definition & { id: string },
  limit: number,
): Decision {
  const { organization, actor } = context;
  if (!mayEditRoles(actor)) return { refusal: "FORBIDDEN" };
  const refused = refuseDefinition(context, modules, wanted.id, wanted);
  if (refused) return refused;
  if (organization.roles.filter(({ builtIn }) => !builtIn).length >= limit) return limitExceeded(limit);
  const role = resolveRole({ ...wanted, key: keyFor(organization, wanted.label) });
  return { changes: [{ action: "role.created", target: null, before: null, after: snapshotDefinition(role) }] };
}

function findEditable(context: PolicyContext, key: string): Role | Refused {
  if (!mayEditRoles(context.actor)) return { refusal: "FORBIDDEN" };
  const role = context.organization.roles.find((candidate) => candidate.key === key);
  if (!role) return { refusal: "ROLE_NOT_FOUND", subjects: [key] };
  if (!isSwitchable(role)) return { refusal: "BUILT_IN_ROLE" };
  return mayEditRole(context, role) ? role : { refusal: "ROLE_ABOVE_YOURS" };
}

export interface PermissionEdits {
  addPermissions?: readonly string[] | undefined;
  removePermissions?: readonly string[] | undefined;
}

export function decideRoleEdit(
  context: PolicyContext,
  modules: Module[],
  { addPermissions = [], removePermissions = [], ...wanted }: Partial<Definition> & PermissionEdits,
  use: RoleUse,
): Decision {
  const current = findEditable(context, use.key);
  if ("refusal" in current) return current;
  const { active, ...definition } = Object.fromEntries(
    Object.entries(wanted).filter(([, value]) => value !== undefined),
  ) as Partial<Definition>;
  if (current.builtIn && [...Object.keys(definition), ...addPermissions, ...removePermissions].length > 0)
    return { refusal: "BUILT_IN_ROLE" };
  // One that has left the product's configuration must not stand in the way of an edit.
  const known = new Set(knownPermissions(catalogueOf(context.organization, modules)));
  const base = definition.permissions ?? current.permissions.filter((permission) => known.has(permission));
  const permissions = [...base, ...addPermissions].filter((permission) => !removePermissions.includes(permission));
  const asked = { ...current, ...definition, permissions, active: active ?? current.active };
  const refused = current.builtIn ? undefined : refuseDefinition(context, modules, current.id, asked);
  if (refused) return refused;

  const role = resolveRole(asked, context.organization.productPermissions);
  const before = snapshotDefinition(current);
  const after = snapshotDefinition(role);
  if (JSON.stringify(before) === JSON.stringify(after)) return { changes: [] };
  if (leavesWiderRole(context.actor, use.temporaryAdmins, current, role)) return { refusal: "OUTLASTS_TERM" };
  const consequences: Decision = role.active
    ? {
        changes: cancelUngrantable(
          context.organization,
          use.administrators,
          use.invitations.map((invitation) => ({ ...invitation, role })),
        ),
      }
    : moveOffRole(context, use);
  return consequences.refusal
    ? consequences
    : { changes: [{ action: "role.updated", target: null, before, after }, ...consequences.changes] };
}

export function decideRoleDeletion(context: PolicyContext, use: RoleUse): Decision {
  const role = findEditable(context, use.key);
  if ("refusal" in role) return role;
  if (role.builtIn) return { refusal: "BUILT_IN_ROLE" };
  const vacated = moveOffRole(context, use);
  return vacated.refusal
    ? vacated
    : {
        changes: [
          { action: "role.deleted", target: null, before: snapshotDefinition(role), after: null },
          ...vacated.changes,
        ],
      };
}
