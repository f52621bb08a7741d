import { permissionName, roleName } from "@repo/i18n";
import { Check } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { showsPermission } from "../../lib/product.ts";
import { UserText } from "../../ui/user-text.tsx";
import type { Catalogue } from "./catalogue.ts";

/** Too wide for a phone, where each role lists its own permissions instead. */
export function PermissionMatrix({ items: roles, permissions }: Catalogue): ReactElement {
  const { t } = useTranslation();
  const firstColumn = "sticky start-0 bg-surface px-4 text-start font-normal";
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
    <section aria-label={t("roles.matrix")} tabIndex={0} className="card relative mt-6 overflow-x-auto max-md:hidden">
      <table className="w-full">
        <thead>
          <tr>
            <th scope="col" className={`${firstColumn} min-w-56 text-xs text-muted`}>
              {t("roles.permission")}
            </th>
            {roles.map(({ key, label, active, members }) => (
              <th
                key={key}
                scope="col"
                className={`max-w-36 min-w-24 px-2 py-2.5 font-medium ${active ? "" : "text-muted"}`}
              >
                <UserText className="mx-auto">{roleName(t, key, label)}</UserText>
                <span className="text-xs font-normal whitespace-nowrap text-muted">
                  {active ? t("members.count", { count: members }) : t("roles.off")}
                </span>
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {permissions
            .filter(({ key }) => showsPermission(key))
            .map(({ key, heldBy }) => (
              <tr key={key} className="h-9 border-t">
                <th scope="row" title={key} className={firstColumn}>
                  <bdi>{permissionName(t, key)}</bdi>
                </th>
                {roles.map((role) => (
                  <td key={role.key}>
                    {heldBy.includes(role.key) && (
                      <Check className={`mx-auto ${role.active ? "text-accent" : "text-muted"}`} />
                    )}
                    <span className="sr-only">
                      {t(heldBy.includes(role.key) ? "roles.allowed" : "roles.notAllowed")}
                    </span>
                  </td>
                ))}
              </tr>
            ))}
        </tbody>
      </table>
    </section>
  );
}
