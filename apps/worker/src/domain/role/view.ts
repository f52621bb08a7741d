import { type Role, resolveRole, roleByKey } from "@repo/policy";
import type { Written } from "../../engine/write.ts";

export type DefinedRole = Role & { organizationId: string };

export function roleAfterWrite({ organization, changes }: Written<unknown>, key = ""): DefinedRole {
  const after = changes.find((change) => change.action === "role.created" || change.action === "role.updated")?.after;
  const role = after
    ? resolveRole(
        { ...after, id: after.roleId, key: after.role, label: after.roleLabel ?? "" },
        organization.productPermissions,
      )
    : roleByKey(organization.roles, key);
  return { ...role, organizationId: organization.id };
}
