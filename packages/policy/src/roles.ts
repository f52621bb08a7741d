import { allPermissions, isModulePermission, nonAdministrativePermissions, type Permission } from "./permissions.ts";
import { type ProductPermission, subjectOf } from "./product-permissions.ts";

export interface Role {
  id: string;
  key: string;
  label: string;
  description: string | null;
  builtIn: boolean;
  active: boolean;
  level: number;
  /** Ours and the product's, and for a custom role also module actions. */
  permissions: readonly string[];
  /** Set on Admin, who holds every other permission of the product and of modules. */
  withheld?: readonly string[];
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

function resolveBuiltInRole(stored: StoredRole, key: BuiltInKey, product: readonly ProductPermission[]): Role {
  const { label, level, permissions } = builtInRoles[key];
  const isHeld = ({ ownerOnly, roles }: ProductPermission): boolean =>
    key === "owner" || (key === "admin" ? !ownerOnly : roles.includes(key));
  const held = product.filter(isHeld).map((permission) => permission.key);
  const withheld = key === "admin" ? product.filter((each) => !isHeld(each)).map((permission) => permission.key) : [];
  return {
    ...stored,
    label,
    level,
    permissions: [...permissions, ...held],
    builtIn: true,
    ...(withheld.length > 0 && { withheld }),
  };
}

/** A stored permission that neither the product nor a module has any more grants nothing. */
export function withoutRetired(
  permissions: readonly string[],
  product: readonly ProductPermission[],
  moduleKeys: readonly string[],
): string[] {
  return permissions.filter(
    (permission) =>
      !isModulePermission(permission) ||
      moduleKeys.includes(subjectOf(permission)) ||
      product.some(({ key }) => key === permission),
  );
}

/** What a stored role really holds. Whatever its row says, a custom role is never administrative. */
export function resolveRole(stored: StoredRole, product: readonly ProductPermission[] = []): Role {
  if (isBuiltIn(stored.key)) return resolveBuiltInRole(stored, stored.key, product);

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

export type Reach = Pick<Role, "level" | "permissions" | "withheld">;

/** Owners and admins hold every module action without its being listed. */
export function holdsByRank(role: Reach, permission: string): boolean {
  return isAdministrative(role) && isModulePermission(permission) && !role.withheld?.includes(permission);
}

/** Those of the permissions that the role lacks. */
export function permissionsBeyond(role: Reach, permissions: readonly string[]): string[] {
  return permissions.filter((permission) => !role.permissions.includes(permission) && !holdsByRank(role, permission));
}

export function builtInRolesHolding(permission: Permission): string[] {
  return Object.entries(builtInRoles)
    .filter(([, role]) => (role.permissions as readonly Permission[]).includes(permission))
    .map(([key]) => key);
}
