import { useMutation } from "@tanstack/react-query";
import { Download } from "lucide-react";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { download } from "../../lib/download.ts";
import { explain } from "../../lib/errors.ts";
import { ownPath } from "../../lib/product.ts";
import { stringifySearch } from "../../lib/url.ts";
import { Menu } from "../../ui/menu.tsx";
import { Progress } from "../../ui/progress.tsx";
import { toast } from "../../ui/toasts.tsx";
import { type ActivityFilters, toEntryFilter } from "./filters.ts";

export function ExportMenu({ filters }: { filters: ActivityFilters }): ReactElement {
  const { t } = useTranslation();
  const { id } = useOrganization();
  const [progress, setProgress] = useState({ done: 0, total: 0 });
  const { mutate, isPending } = useMutation({
    mutationFn: (format: "csv" | "jsonl") => {
      setProgress({ done: 0, total: 0 });
      const query = stringifySearch({ format, ...toEntryFilter(filters) });
      return download(ownPath(`/api/v1/organizations/${id}/audit/export${query}`), (lines, headers) => {
        const total = Number(headers.get("x-entry-count"));
        setProgress({ done: Math.min(lines, total), total });
      });
    },
    onError: (error) => toast.problem(t("activity.exportFailed", { cause: explain(t, error) })),
  });

  return (
    <>
      {isPending && (
        <Progress label={progress.total ? t("activity.exporting", progress) : t("app.loading")} {...progress} />
      )}
      <Menu
        align="end"
        actions={[
          { label: t("activity.export.csv"), disabled: isPending, onSelect: () => mutate("csv") },
          {
            label: t(Object.values(filters).some(Boolean) ? "activity.export.jsonlFiltered" : "activity.export.jsonl"),
            disabled: isPending,
            onSelect: () => mutate("jsonl"),
          },
        ]}
      >
        <Download className="text-muted" />
        {t("activity.export")}
      </Menu>
    </>
  );
}
