/** Every permission, as Better Auth access-control statements. The first four keep Better Auth's names. */
export const statements = {
  organization: ["update", "delete", "transfer"],
  member: ["read", "create", "update", "delete"],
  invitation: ["create", "cancel"],
  ac: ["create", "read", "update", "delete"],
  audit: ["read"],
  billing: ["read", "manage"],
  integration: ["manage"],
  release: ["create"],
  resource: ["read", "use", "manage"],
} as const;

type Subject = keyof typeof statements;

export type Permission = { [S in Subject]: `${S}:${(typeof statements)[S][number]}` }[Subject];

/** Permissions grouped by subject: the form in which Better Auth stores and checks them. */
export type Grants = { [S in Subject]?: (typeof statements)[S][number][] };

export function fromGrants(grants: Partial<Record<Subject, readonly string[]>>): Permission[] {
  return Object.entries(grants).flatMap(([subject, actions]) =>
    actions.map((action) => `${subject}:${action}` as Permission),
  );
}

export function toGrants(permissions: readonly string[]): Grants {
  const bySubject = Map.groupBy(permissions, (permission) => permission.split(":")[0]);
  return Object.fromEntries(
    [...bySubject].map(([subject, held]) => [subject, held.map((permission) => permission.split(":")[1])]),
  );
}

export const allPermissions: readonly Permission[] = fromGrants(statements);

/** All that a custom role may hold beside `member:read`. The rest is for owners and admins alone. */
export const nonAdministrativePermissions: readonly Permission[] = [
  "audit:read",
  "billing:read",
  "billing:manage",
  "resource:read",
  "resource:use",
];

/** Any subject that is not ours is a module's key, or the product's. */
export function isModulePermission(permission: string): boolean {
  return !Object.hasOwn(statements, permission.split(":")[0] ?? "");
}
