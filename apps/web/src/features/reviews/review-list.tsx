import type { ReviewView } from "@repo/contract";
import { useInfiniteQuery } from "@tanstack/react-query";
import { Link } from "@tanstack/react-router";
import { ClipboardCheck } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { useFormat } from "../../lib/format.ts";
import { pagedQuery } from "../../lib/paged-query.ts";
import { EmptyState } from "../../ui/empty-state.tsx";
import { DialogButton } from "../../ui/form-dialog.tsx";
import { PagedList } from "../../ui/paged-list.tsx";
import { UserText } from "../../ui/user-text.tsx";
import { ReviewProgress, ReviewStatus } from "./review-status.tsx";
import { scopeOf } from "./review-words.ts";
import { StartDialog } from "./start-dialog.tsx";

const idOf = ({ id }: ReviewView): string => id;

export function StartButton(): ReactElement | null {
  const { t } = useTranslation();
  if (!useOrganization().caller.can.review) return null;
  return (
    <DialogButton variant="primary" label={t("reviews.start")}>
      {(close) => <StartDialog onClose={close} />}
    </DialogButton>
  );
}

export function ReviewList(): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const { slug } = useOrganization();
  const list = useInfiniteQuery(
    pagedQuery(["organization", slug, "reviews"], (paging) => api.reviews.list({ organizationId: slug, ...paging })),
  );
  const empty = <EmptyState icon={ClipboardCheck} title={t("reviews.empty.title")} body={t("reviews.empty.body")} />;
  function detailsOf(review: ReviewView): string {
    const { completedAt, dueAt, nextAt } = review;
    const when = completedAt ? format.date(completedAt) : t("reviews.due", { date: format.date(dueAt) });
    return [format.list(scopeOf(t, review)), when, nextAt && t("reviews.next", { date: format.date(nextAt) })]
      .filter(Boolean)
      .join(" · ");
  }
  return (
    <PagedList short list={list} label={t("reviews.title")} keyOf={idOf} empty={empty}>
      {(review) => (
        <div className="relative flex flex-wrap items-center justify-between gap-x-6 gap-y-2">
          <div className="min-w-0 flex-1 basis-64">
            <div className="flex items-center gap-2">
              <Link
                to="/app/$orgSlug/activity/reviews/$reviewId"
                params={{ orgSlug: slug, reviewId: review.id }}
                className="min-w-0 rounded-sm font-medium after:absolute after:inset-0 hover:text-accent"
              >
                <UserText>{review.name}</UserText>
              </Link>
              <ReviewStatus review={review} />
            </div>
            <p className="mt-0.5 text-xs wrap-anywhere text-muted">{detailsOf(review)}</p>
          </div>
          <ReviewProgress review={review} />
        </div>
      )}
    </PagedList>
  );
}
