import { Link } from "@tanstack/react-router";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { useFormat } from "../../lib/format.ts";
import { Badge } from "../../ui/badge.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { SubTabs, subTab } from "../../ui/sub-tabs.tsx";

export function MembersHeader({ actions }: { actions: ReactNode }): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const { slug, caller, openRequests, seats, seatsUsed } = useOrganization();
  const link = { params: { orgSlug: slug }, activeOptions: { exact: true, includeSearch: false }, className: subTab };
  return (
    <>
      <PageHeader isTerse title={t("members.title")} intro={t("members.intro")}>
        {seats !== null && (
          <span
            className={`me-1 whitespace-nowrap max-sm:text-xs ${(seatsUsed ?? 0) >= seats ? "font-medium text-warning" : "text-muted"}`}
          >
            {t("seats.used", { used: seatsUsed, count: seats })}
          </span>
        )}
        {actions}
      </PageHeader>
      <SubTabs label={t("activity.views")}>
        <Link to="/app/$orgSlug/members" {...link}>
          {t("members.title")}
        </Link>
        <Link to="/app/$orgSlug/members/groups" {...link}>
          {t("groups.title")}
        </Link>
        {caller.can.seeInvitations && (
          <Link to="/app/$orgSlug/members/invitations" {...link}>
            {t("invitations.title")}
          </Link>
        )}
        <Link to="/app/$orgSlug/members/requests" {...link}>
          {t("requests.title")}
          {openRequests > 0 && <Badge tone="accent">{format.number(openRequests)}</Badge>}
        </Link>
      </SubTabs>
    </>
  );
}
