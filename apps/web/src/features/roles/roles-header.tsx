import { Link } from "@tanstack/react-router";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { shows } from "../../lib/product.ts";
import { PageHeader } from "../../ui/page-header.tsx";
import { SubTabs, subTab } from "../../ui/sub-tabs.tsx";

export function RolesHeader({ children }: { children: ReactNode }): ReactElement {
  const { t } = useTranslation();
  const { slug, caller } = useOrganization();
  const link = { params: { orgSlug: slug }, activeOptions: { exact: true }, className: subTab };
  return (
    <>
      <PageHeader title={t("roles.title")} intro={t("roles.intro")}>
        {caller.can.editRoles && children}
      </PageHeader>
      {shows("modules") && (
        <SubTabs label={t("activity.views")}>
          <Link to="/app/$orgSlug/roles" {...link}>
            {t("roles.title")}
          </Link>
          <Link to="/app/$orgSlug/roles/modules" {...link}>
            {t("modules.title")}
          </Link>
        </SubTabs>
      )}
    </>
  );
}
