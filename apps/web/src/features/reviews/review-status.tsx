import type { ReviewView } from "@repo/contract";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { Badge } from "../../ui/badge.tsx";
import { Progress } from "../../ui/progress.tsx";

export function ReviewStatus({ review: { status, dueAt } }: { review: ReviewView }): ReactElement {
  const { t } = useTranslation();
  const state = status === "open" && Date.parse(dueAt) < Date.now() ? "overdue" : status;
  const tones = { open: "accent", overdue: "warning", completed: "neutral" } as const;
  return <Badge tone={tones[state]}>{t(`reviews.status.${state}`)}</Badge>;
}

export function ReviewProgress({ review: { decided: done, total } }: { review: ReviewView }): ReactElement {
  const { t } = useTranslation();
  return <Progress label={t("reviews.progress", { done, total })} {...{ done, total }} />;
}
