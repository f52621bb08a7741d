import { limits, type ReviewItemView } from "@repo/contract";
import { useMutation } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { refetchOrganization } from "../../lib/queries.ts";
import { BottomBar } from "../../ui/bottom-bar.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { toast } from "../../ui/toasts.tsx";
import { useSave } from "../../ui/use-command.ts";
import type { Wanted } from "./use-verdicts.ts";
import { decisions, VerdictDialog } from "./verdict-dialog.tsx";

interface SelectedBarProps {
  reviewId: string;
  items: ReviewItemView[];
  onClear: () => void;
}

function BulkDialog({
  reviewId,
  items,
  decision,
  onClear,
  onClose,
}: SelectedBarProps & { decision: Wanted["decision"]; onClose: () => void }): ReactElement {
  const { t } = useTranslation();
  const save = useSave();
  const { id: organizationId } = useOrganization();
  // As they were when the dialog opened, since it hides what a colleague decides afterwards.
  const [expectedVersions] = useState(() => Object.fromEntries(items.map(({ userId, version }) => [userId, version])));
  const userIds = Object.keys(expectedVersions);
  return (
    <VerdictDialog
      intro={t("bulk.selected", { count: userIds.length })}
      first={{ decision }}
      onClose={onClose}
      onSave={(wanted) =>
        save(api.reviews.decideMany({ organizationId, reviewId, userIds, expectedVersions, ...wanted })).then(onClear)
      }
    />
  );
}

export function SelectedBar(props: SelectedBarProps): ReactElement {
  const { t } = useTranslation();
  return (
    <BottomBar count={props.items.length} onClear={props.onClear}>
      {decisions.map((decision) => (
        <DialogButton
          key={decision}
          label={t(`reviews.decision.${decision}`)}
          variant={decision === "remove" ? "caution" : "secondary"}
        >
          {(close) => <BulkDialog {...props} decision={decision} onClose={close} />}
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
  // The scope puts it behind the viewer's own decisions that are still being saved.
  const { mutateAsync: keepInTurn } = useMutation({ scope: { id: reviewId }, mutationFn: keepSuggested });
  async function keep(): Promise<void> {
    const total = await keepInTurn({ organizationId, reviewId }).finally(() => void refetchOrganization(slug));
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
