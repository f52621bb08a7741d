import { useNavigate, useSearch } from "@tanstack/react-router";
import type { ReactElement } from "react";
import { ActivityFeed } from "../features/activity/activity-feed.tsx";
import { ActivityLayout } from "../features/activity/activity-layout.tsx";
import { ExportMenu } from "../features/activity/export-menu.tsx";
import { readActivityFilters } from "../features/activity/filters.ts";
import { MembersAsOf } from "../features/activity/members-as-of.tsx";
import { ReviewList, StartButton } from "../features/reviews/review-list.tsx";

export function Feed(): ReactElement {
  const navigate = useNavigate({ from: "/app/$orgSlug/activity" });
  const filters = readActivityFilters(useSearch({ from: "/signed-in/app/$orgSlug/activity" }));
  return (
    <ActivityLayout actions={<ExportMenu filters={filters} />}>
      <ActivityFeed
        filters={filters}
        onFilter={(changed) =>
          navigate({ search: (current) => ({ ...current, ...changed }), replace: true, resetScroll: false })
        }
      />
    </ActivityLayout>
  );
}

export function PastMembers(): ReactElement {
  const navigate = useNavigate({ from: "/app/$orgSlug/activity/members" });
  const { at } = useSearch({ from: "/signed-in/app/$orgSlug/activity/members" });
  return (
    <ActivityLayout>
      <MembersAsOf
        at={at}
        onChange={(moment) => navigate({ search: { at: moment }, replace: true, resetScroll: false })}
      />
    </ActivityLayout>
  );
}

export function Reviews(): ReactElement {
  return (
    <ActivityLayout actions={<StartButton />}>
      <ReviewList />
    </ActivityLayout>
  );
}

export { ReviewPage } from "../features/reviews/review-page.tsx";
