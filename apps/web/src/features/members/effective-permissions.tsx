import type { MemberDetails } from "@repo/contract";
import { permissionName, roleName } from "@repo/i18n";
import { Check } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useFormat } from "../../lib/format.ts";
import { showsPermission } from "../../lib/product.ts";

/** The server's answers, grouped by where they come from. */
export function EffectivePermissions({ member }: { member: MemberDetails }): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const groups = Map.groupBy(
    member.access.filter(({ permission }) => showsPermission(permission)),
    ({ permission, source }) => {
      const held =
        source === "module_role" && member.moduleRoles.find(({ module }) => permission.startsWith(`${module}:`));
      if (!held) return t("panel.fromRole", { role: roleName(t, member.role, member.roleLabel) });
      const origin = t("panel.fromModuleRole", { role: held.roleName, module: held.moduleName });
      return held.resources
        ? t("form.withSubjects", { message: origin, subjects: format.list(held.resources.map(({ name }) => name)) })
        : origin;
    },
  );
  return (
    <section className="mt-5">
      <h3 className="font-medium">{t("panel.permissions")}</h3>
      {member.suspended && <p className="mt-2 text-xs text-muted">{t("denial.SUSPENDED")}</p>}
      {[...groups].map(([origin, permissions]) => (
        <div key={origin} className="mt-2 text-xs wrap-anywhere">
          <p className="text-muted">{origin}</p>
          <ul aria-label={origin} className="columns-2 gap-4">
            {permissions.map(({ permission }) => (
              <li key={permission} className="flex break-inside-avoid gap-1.5 py-1">
                <Check className="text-success" />
                <bdi>{permissionName(t, permission)}</bdi>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </section>
  );
}
