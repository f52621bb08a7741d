import type { Role } from "@repo/contract";
import { lookUp, permissionName } from "@repo/i18n";
import { useTranslation } from "react-i18next";
import { useFormat } from "./format.ts";
import { shows, showsPermission } from "./product.ts";

/** A custom role with no description of its own is described by its permissions. */
export function useRoleDescription(role: Role): string {
  const { t } = useTranslation();
  const format = useFormat();
  if (role.key === "member" && !shows("resources")) return t("roleDescription.memberOfProduct");
  return (
    lookUp(t, `roleDescription.${role.key}`) ??
    role.description ??
    format.list(role.permissions.filter(showsPermission).map((permission) => permissionName(t, permission)))
  );
}
