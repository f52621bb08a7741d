import { type Module, modulePermissions } from "./dependents.ts";

/** A permission that the product defines for every organization. */
export interface ProductPermission {
  key: string;
  /** Admins lack it. Owners hold every one, and admins all others. */
  ownerOnly: boolean;
  /** The other built-in roles that hold it. */
  roles: readonly string[];
}

/** All that exists in an organization beside our own permissions. */
export interface Catalogue {
  productPermissions: readonly ProductPermission[];
  modules: readonly Module[];
}

export function catalogueOf(
  { productPermissions }: Pick<Catalogue, "productPermissions">,
  modules: readonly Module[],
): Catalogue {
  return { productPermissions, modules };
}

/** A module that is older than the product's permissions may define the same ones. */
export function permissionsIn({ productPermissions, modules }: Catalogue): string[] {
  return [...new Set([...productPermissions.map(({ key }) => key), ...modules.flatMap(modulePermissions)])];
}

export function subjectOf(permission: string): string {
  return permission.split(":")[0] ?? "";
}
