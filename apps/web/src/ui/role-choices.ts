import type { Role } from "@repo/contract";
import { roleName, type Translate } from "@repo/i18n";
import type { Choice } from "./menu.tsx";

/** A custom role is marked wherever it is offered, since its name could pass for a built-in one. */
export function roleChoices(t: Translate, roles: readonly Pick<Role, "key" | "label" | "builtIn">[]): Choice[] {
  return roles.map(({ key, label, builtIn }) => ({
    value: key,
    label: roleName(t, key, label),
    mark: builtIn ? undefined : t("roles.custom"),
  }));
}
