import type { ReviewView } from "@repo/contract";
import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "@tanstack/react-router";
import { Download, Ellipsis, Printer } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { download } from "../../lib/download.ts";
import { explain } from "../../lib/errors.ts";
import { refetchOrganization } from "../../lib/queries.ts";
import { Button } from "../../ui/button.tsx";
import { DialogButton, FormDialog } from "../../ui/form-dialog.tsx";
import { Menu } from "../../ui/menu.tsx";
import { ReasonField } from "../../ui/reason-field.tsx";
import { toast } from "../../ui/toasts.tsx";
import { useCommand } from "../../ui/use-command.ts";
import { CompleteDialog } from "./complete-dialog.tsx";
import { reportUrl } from "./review-queries.ts";

function ReportActions({ reviewId }: { reviewId: string }): ReactElement {
  const { t } = useTranslation();
  const { slug } = useOrganization();
  const { mutate } = useMutation({
    mutationFn: (format: "json" | "csv") => download(reportUrl(slug, reviewId, format)),
    onError: (error) => toast.problem(t("activity.exportFailed", { cause: explain(t, error) })),
  });
  return (
    <>
      <Button onClick={() => print()}>
        <Printer className="text-muted" />
        {t("reviews.print")}
      </Button>
      <Menu
        align="end"
        actions={[
          { label: t("activity.export.csv"), onSelect: () => mutate("csv") },
          { label: t("reviews.json"), onSelect: () => mutate("json") },
        ]}
      >
        <Download className="text-muted" />
        {t("activity.export")}
      </Menu>
    </>
  );
}

export function ReviewActions({ review: { id: reviewId, can, status, repeat } }: { review: ReviewView }): ReactElement {
  const { t } = useTranslation();
  const navigate = useNavigate();
  const { id: organizationId, slug } = useOrganization();
  const [isDeleting, setDeleting] = useState(false);
  const stop = useCommand(() => api.reviews.update({ organizationId, reviewId, repeat: "once" }), t("app.saved"));
  const others = [
    ...(can.changeRepeat && repeat === "quarterly"
      ? [{ label: t("reviews.stopRepeating"), onSelect: () => stop.mutate() }]
      : []),
    ...(can.delete ? [{ label: t("reviews.delete"), onSelect: () => setDeleting(true) }] : []),
  ];

  async function remove(field: (name: string) => string): Promise<void> {
    await api.reviews.delete({ organizationId, reviewId, reason: field("reason") });
    await navigate({ to: "/app/$orgSlug/activity/reviews", params: { orgSlug: slug } });
    void refetchOrganization(slug);
  }

  return (
    <div className="flex flex-wrap items-center gap-2 print:hidden">
      {status === "completed" && <ReportActions reviewId={reviewId} />}
      {can.complete && (
        <div data-complete className="contents">
          <DialogButton variant="primary" label={t("reviews.complete")}>
            {(close) => <CompleteDialog reviewId={reviewId} onClose={close} />}
          </DialogButton>
        </div>
      )}
      {others.length > 0 && (
        <Menu variant="icon" align="end" label={t("reviews.actions")} actions={others}>
          <Ellipsis />
        </Menu>
      )}
      {isDeleting && (
        <FormDialog
          title={t("reviews.delete")}
          intro={t("reviews.deleteIntro")}
          variant="danger"
          submit={t("app.delete")}
          onClose={() => setDeleting(false)}
          onSubmit={remove}
        >
          <ReasonField />
        </FormDialog>
      )}
    </div>
  );
}
