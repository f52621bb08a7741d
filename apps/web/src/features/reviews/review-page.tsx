import type { ReviewView } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import { Link, useParams } from "@tanstack/react-router";
import { ChevronLeft, Lock, SearchX } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { errorCode } from "../../lib/errors.ts";
import { useFormat } from "../../lib/format.ts";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { PrintedReport } from "./printed-report.tsx";
import { ReviewActions } from "./review-actions.tsx";
import { ReviewItems } from "./review-items.tsx";
import { reportQuery, reviewQuery } from "./review-queries.ts";
import { ReviewProgress } from "./review-status.tsx";
import { reviewersOf } from "./review-words.ts";

function Report({ reviewId }: { reviewId: string }): ReactElement {
  const query = useQuery(reportQuery(useOrganization().slug, reviewId));
  return <Loaded query={query}>{(report) => <PrintedReport report={report} />}</Loaded>;
}

function OneReview({ review }: { review: ReviewView }): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const { caller } = useOrganization();
  const isOpen = review.status === "open";
  const details = [
    isOpen ? t("reviews.due", { date: format.date(review.dueAt) }) : t("reviews.status.completed"),
    isOpen && t("form.labelled", { label: t("reviews.reviewers"), value: format.list(reviewersOf(t, review)) }),
    review.nextAt && t("reviews.next", { date: format.date(review.nextAt) }),
  ];
  return (
    <>
      <PageHeader title={review.name} intro={details.filter(Boolean).join(" · ")}>
        <ReviewActions review={review} />
      </PageHeader>
      {!isOpen && <Report reviewId={review.id} />}
      {isOpen && (caller.can.review ? <ReviewItems review={review} /> : <ReviewProgress review={review} />)}
    </>
  );
}

export function ReviewPage(): ReactElement {
  const { t } = useTranslation();
  const { orgSlug, reviewId } = useParams({ from: "/signed-in/app/$orgSlug/activity/reviews/$reviewId" });
  const query = useQuery(reviewQuery(useOrganization().slug, reviewId));
  const code = errorCode(query.error);
  return (
    <>
      <Link
        to="/app/$orgSlug/activity/reviews"
        params={{ orgSlug }}
        activeOptions={{ exact: true }}
        className="link mb-2 flex w-fit items-center gap-1 py-1 print:hidden"
      >
        <ChevronLeft className="rtl:rotate-180" />
        {t("reviews.title")}
      </Link>
      {code === "REVIEW_NOT_FOUND" || code === "FORBIDDEN" ? (
        <EmptyState heading="h1" icon={code === "FORBIDDEN" ? Lock : SearchX} title={t(`error.${code}`)} />
      ) : (
        <Loaded query={query}>{(review) => <OneReview key={review.id} review={review} />}</Loaded>
      )}
    </>
  );
}
