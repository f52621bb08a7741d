import { Link } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { shows } from "../../lib/product.ts";

const tab =
  "-mb-px border-b-2 border-transparent pt-1.5 pb-2.5 font-medium text-muted hover:text-ink aria-[current=page]:border-accent aria-[current=page]:text-ink";

export function Navigation(): ReactElement {
  const { t } = useTranslation();
  const { slug, caller } = useOrganization();
  const link = { params: { orgSlug: slug }, activeOptions: { includeSearch: false }, className: tab };
  return (
    <nav aria-label={t("shell.navigation")} className="flex flex-wrap gap-x-4 sm:gap-x-6">
      <Link to="/app/$orgSlug/members" {...link}>
        {t("members.title")}
      </Link>
      {shows("roles") && (
        <Link to="/app/$orgSlug/roles" {...link}>
          {t("roles.title")}
        </Link>
      )}
      {shows("resources") && caller.can.seeResources && (
        <Link to="/app/$orgSlug/resources" {...link}>
          {t("resources.title")}
        </Link>
      )}
      {shows("activity") && caller.can.readTrail && (
        <Link to="/app/$orgSlug/activity" {...link}>
          {t("activity.title")}
        </Link>
      )}
      {shows("integrations") && caller.can.manageIntegrations && (
        <Link to="/app/$orgSlug/integrations" {...link}>
          {t("integrations.title")}
        </Link>
      )}
      {shows("settings") && (
        <Link to="/app/$orgSlug/settings" {...link}>
          {t("settings.title")}
        </Link>
      )}
    </nav>
  );
}
