import { allPermissions, isModulePermission, nonAdministrativePermissions, type Permission } from "./permissions.ts";

export interface Role {
  id: string;
  key: string;
  label: string;
  description: string | null;
  builtIn: boolean;
  active: boolean;
  level: number;
  /** Ours, and for a custom role also module actions. */
  permissions: readonly string[];
}

const ownerOnly: readonly Permission[] = ["billing:manage", "organization:delete", "organization:transfer"];
const everyday: readonly Permission[] = ["member:read", "resource:read", "resource:use"];

/** In the order in which they are shown. `active` is their state in a new organization. */
export const builtInRoles = {
  owner: { label: "Owner", level: 3, active: true, permissions: allPermissions },
  admin: {
    label: "Admin",
    level: 2,
    active: true,
    permissions: allPermissions.filter((permission) => !ownerOnly.includes(permission)),
  },
  member: { label: "Member", level: 1, active: true, permissions: everyday },
  billing: {
    label: "Billing",
    level: 1,
    active: false,
    permissions: [...everyday, "billing:read", "billing:manage"],
  },
  viewer: { label: "Viewer", level: 0, active: false, permissions: ["member:read", "resource:read"] },
} as const satisfies Record<string, Pick<Role, "label" | "level" | "active" | "permissions">>;

type BuiltInKey = keyof typeof builtInRoles;

function isBuiltIn(key: string): key is BuiltInKey {
  return Object.hasOwn(builtInRoles, key);
}

export type StoredRole = Omit<Role, "builtIn" | "level">;

/** What a stored role really holds. Whatever its row says, a custom role is never administrative. */
export function resolveRole(stored: StoredRole): Role {
  if (isBuiltIn(stored.key)) {
    const { label, level, permissions } = builtInRoles[stored.key];
    return { ...stored, label, level, permissions, builtIn: true };
  }
  const chosen = nonAdministrativePermissions.filter((permission) => stored.permissions.includes(permission));
  return {
    ...stored,
    builtIn: false,
    level: 1,
    permissions: ["member:read", ...chosen, ...[...new Set(stored.permissions.filter(isModulePermission))].sort()],
  };
}

/** Built-in roles first, highest first; then custom ones by label. */
export function sortRoles(roles: readonly Role[]): Role[] {
  const order = Object.keys(builtInRoles);
  const rank = (role: Role): number => (role.builtIn ? order.indexOf(role.key) : order.length);
  return roles.toSorted((a, b) => rank(a) - rank(b) || a.label.localeCompare(b.label, "en"));
}

export function isAdministrative(role: Pick<Role, "level">): boolean {
  return role.level >= builtInRoles.admin.level;
}

export const administrativeRoleKeys: readonly string[] = Object.entries(builtInRoles)
  .filter(([, role]) => role.level >= builtInRoles.admin.level)
  .map(([key]) => key);

/** Those of the permissions that the role lacks. Owners and admins hold every module action. */
export function permissionsBeyond(role: Pick<Role, "level" | "permissions">, permissions: readonly string[]): string[] {
  return permissions.filter(
    (permission) =>
      !role.permissions.includes(permission) && !(isAdministrative(role) && isModulePermission(permission)),
  );
}

export function builtInRolesHolding(permission: Permission): string[] {
  return Object.entries(builtInRoles)
    .filter(([, role]) => (role.permissions as readonly Permission[]).includes(permission))
    .map(([key]) => key);
}
