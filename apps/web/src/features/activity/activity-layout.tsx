import { Link } from "@tanstack/react-router";
import { Lock } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { EmptyState } from "../../ui/empty-state.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { SubTabs, subTab } from "../../ui/sub-tabs.tsx";
import { VerificationCard } from "./verification-card.tsx";

export function ActivityLayout({ actions, children }: { actions?: ReactNode; children: ReactNode }): ReactElement {
  const { t } = useTranslation();
  const { slug, caller } = useOrganization();
  const link = { params: { orgSlug: slug }, activeOptions: { exact: true, includeSearch: false }, className: subTab };
  return (
    <>
      <PageHeader title={t("activity.title")} intro={t("activity.intro")}>
        {caller.can.readTrail && actions}
      </PageHeader>
      {caller.can.readTrail ? (
        <>
          <VerificationCard />
          <SubTabs label={t("activity.views")}>
            <Link to="/app/$orgSlug/activity" {...link}>
              {t("activity.feed")}
            </Link>
            <Link to="/app/$orgSlug/activity/members" {...link}>
              {t("asOf.title")}
            </Link>
            <Link to="/app/$orgSlug/activity/reviews" {...link}>
              {t("reviews.title")}
            </Link>
          </SubTabs>
          {children}
        </>
      ) : (
        <div className="card">
          <EmptyState icon={Lock} title={t("activity.forbidden.title")} body={t("activity.forbidden.body")} />
        </div>
      )}
    </>
  );
}
