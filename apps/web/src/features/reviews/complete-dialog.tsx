import type { Outputs } from "@repo/contract";
import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { WordedError } from "../../lib/errors.ts";
import { useFormat } from "../../lib/format.ts";
import { Alert } from "../../ui/alert.tsx";
import { Effects } from "../../ui/effects.tsx";
import { FormDialog } from "../../ui/form-dialog.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { useSave } from "../../ui/use-command.ts";
import { UserText } from "../../ui/user-text.tsx";
import { OutcomeCounts } from "./outcome-counts.tsx";
import { causeOf, decisionOf } from "./review-words.ts";
import { useIsSavingVerdicts } from "./use-verdicts.ts";

function Forecast({ preview }: { preview: Outputs["reviews"]["preview"] }): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const names = format.list(preview.refused.slice(0, 10).map(({ name }) => name ?? ""));
  return (
    <>
      <OutcomeCounts outcomes={preview.outcomes} />
      {preview.listed.length > 0 && (
        <ul className="divide-y">
          {preview.listed.map((item) => (
            <li key={item.userId} className="py-1.5">
              <p className="flex justify-between gap-3">
                <UserText className="font-medium">{item.name}</UserText>
                <span className={`shrink-0 ${item.cause ? "text-warning" : ""}`}>
                  {item.cause ? t("reviews.outcome.not-applied") : decisionOf(t, item)}
                </span>
              </p>
              {item.cause && <p className="text-xs wrap-anywhere text-muted">{causeOf(t, item)}</p>}
            </li>
          ))}
        </ul>
      )}
      {names && <Alert tone="warning">{t("reviews.beyondYou", { names })}</Alert>}
      {!names && preview.changed > 0 && <Effects preview={preview} isBusy={false} />}
    </>
  );
}

export function CompleteDialog({ reviewId, onClose }: { reviewId: string; onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId, slug } = useOrganization();
  const isSavingVerdicts = useIsSavingVerdicts(reviewId);
  const preview = useQuery({
    queryKey: ["organization", slug, "review-preview", reviewId],
    queryFn: () => api.reviews.preview({ organizationId, reviewId }),
    gcTime: 0,
    // Otherwise the review could be completed without the viewer's last decisions.
    enabled: !isSavingVerdicts,
  });
  return (
    <FormDialog
      title={t("reviews.complete")}
      intro={t("reviews.completeIntro")}
      submit={t("reviews.complete")}
      onClose={onClose}
      onSubmit={async () => {
        if (!preview.data) throw new WordedError(t("app.loading"));
        await save(api.reviews.complete({ organizationId, reviewId, expected: preview.data.revision }));
      }}
    >
      <Loaded query={preview}>{(loaded) => <Forecast preview={loaded} />}</Loaded>
    </FormDialog>
  );
}
