import { limits } from "@repo/contract";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { refetchOrganization } from "../../lib/queries.ts";
import { BottomBar } from "../../ui/bottom-bar.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { toast } from "../../ui/toasts.tsx";
import { useSave } from "../../ui/use-command.ts";
import { decisions, VerdictDialog } from "./verdict-dialog.tsx";

export function SelectedBar({
  reviewId,
  userIds,
  onClear,
}: {
  reviewId: string;
  userIds: string[];
  onClear: () => void;
}): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  return (
    <BottomBar count={userIds.length} onClear={onClear}>
      {decisions.map((decision) => (
        <DialogButton
          key={decision}
          label={t(`reviews.decision.${decision}`)}
          variant={decision === "remove" ? "caution" : "secondary"}
        >
          {(close) => (
            <VerdictDialog
              intro={t("bulk.selected", { count: userIds.length })}
              first={{ decision }}
              onClose={close}
              onSave={(wanted) =>
                save(api.reviews.decideMany({ organizationId, reviewId, userIds, ...wanted })).then(onClear)
              }
            />
          )}
        </DialogButton>
      ))}
    </BottomBar>
  );
}

async function keepSuggested(which: { organizationId: string; reviewId: string }): Promise<number> {
  let kept = 0;
  let cursor: string | undefined;
  do {
    const page = await api.reviews.listItems({ ...which, show: "undecided", cursor, limit: limits.pageSize });
    const userIds = page.items
      .filter(({ can, suggestion }) => can.decide && suggestion.decision === "keep")
      .map(({ userId }) => userId);
    if (userIds.length > 0)
      kept += (await api.reviews.decideMany({ ...which, userIds, decision: "keep", unlessDecided: true })).changed;
    cursor = page.nextCursor ?? undefined;
  } while (cursor);
  return kept;
}

export function KeepSuggestedButton({ reviewId }: { reviewId: string }): ReactElement {
  const { t } = useTranslation();
  const { id: organizationId, slug } = useOrganization();
  async function keep(): Promise<void> {
    const total = await keepSuggested({ organizationId, reviewId }).finally(() => void refetchOrganization(slug));
    toast.success(t("reviews.decidedMany", { total }));
  }
  return (
    <DialogButton label={t("reviews.keepSuggested")}>
      {(close) => (
        <FormDialog
          title={t("reviews.keepSuggested")}
          intro={t("reviews.keepSuggestedIntro")}
          submit={t("reviews.decision.keep")}
          onClose={close}
          onSubmit={keep}
        />
      )}
    </DialogButton>
  );
}
