import { limits } from "@repo/contract";
import { keepPreviousData, useMutation, useQuery } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { detailsOf, explain } from "../../lib/errors.ts";
import { refetchOrganization } from "../../lib/queries.ts";
import { Alert } from "../../ui/alert.tsx";
import { Button } from "../../ui/button.tsx";
import { Progress } from "../../ui/progress.tsx";
import { SkeletonRows } from "../../ui/skeleton-rows.tsx";
import { toast } from "../../ui/toasts.tsx";
import { ImportLines } from "./import-lines.tsx";
import { type Reading, ReadingFields } from "./reading-fields.tsx";
import { ReadingNotes } from "./reading-notes.tsx";
import { ValueMeanings } from "./value-meanings.tsx";

// A large file on a slow line takes longer than the usual timeout.
const patient = { context: { streams: true } };

export function ImportReview({ id, file }: { id: string; file: File }): ReactElement {
  const { t } = useTranslation();
  const { id: organizationId, slug } = useOrganization();
  const [reading, setReading] = useState<Reading>({});
  const [done, setDone] = useState(0);
  const input = { organizationId, file, ...reading };
  // Not under the organization's key, or every live update would send the file again.
  const preview = useQuery({
    queryKey: ["import", id, reading],
    queryFn: () => api.imports.run({ ...input, dryRun: true }, patient),
    placeholderData: keepPreviousData,
    staleTime: Number.POSITIVE_INFINITY,
    gcTime: 0,
  });
  const rows = preview.data?.rows ?? [];
  const apply = useMutation({
    mutationFn: async () => {
      const applyFrom = (offset: number): ReturnType<typeof api.imports.run> =>
        api.imports.run({ ...input, offset, limit: limits.bulk, leaveOutUnapproved: true }, patient);
      // An invitation that is in place when its line comes up can be cancelled by a demotion in a later part.
      const tooEarly: number[] = [];
      for (let offset = 0; offset < rows.length; offset += limits.bulk) {
        setDone(offset);
        const { rows: applied } = await applyFrom(offset);
        if (applied.some(({ action }, index) => action === "unchanged" && rows[offset + index]?.action === "invite"))
          tooEarly.push(offset);
      }
      for (const offset of tooEarly) await applyFrom(offset);
      setDone(rows.length);
    },
    onSuccess: () => {
      const total = rows.filter(({ action }) => action === "skip" || action === "error").length;
      toast.success(total > 0 ? `${t("import.done")} ${t("import.leftOut", { total })}` : t("import.done"));
    },
    onSettled: () => Promise.all([preview.refetch(), refetchOrganization(slug)]),
  });
  const count = rows.filter(({ action }) => action === "invite" || action === "change").length;
  const { headers, sheets, cause } = detailsOf(preview.error);
  const guessed = preview.data?.guessedEncoding;
  const editing = {
    onChange: (changed: Reading): void => setReading({ ...reading, ...changed }),
    disabled: apply.isPending,
  };

  return (
    <>
      {preview.error && <Alert>{explain(t, preview.error)}</Alert>}
      {guessed && <Alert tone="warning">{t("import.guessed", { encoding: guessed })}</Alert>}
      <ReadingFields
        reading={reading}
        {...editing}
        headers={preview.data?.headers ?? headers}
        found={preview.data?.columns}
        sheets={preview.data?.sheets ?? sheets}
        sheet={preview.data?.sheet}
        asksEncoding={Boolean(guessed || reading.encoding) || cause === "ENCODING"}
      />
      {preview.data && <ReadingNotes read={preview.data} includeHidden={reading.includeHidden ?? false} {...editing} />}
      {preview.data && <ValueMeanings values={preview.data.unknownValues} reading={reading} {...editing} />}
      {apply.error && <Alert>{t("import.interrupted", { cause: explain(t, apply.error) })}</Alert>}
      {preview.isPending && <SkeletonRows label={t("app.loading")} />}
      {preview.data && (
        <ImportLines rows={rows}>
          {apply.isPending && (
            <Progress label={t("import.progress", { done, total: rows.length })} done={done} total={rows.length} />
          )}
          {count > 0 && (
            <Button variant="primary" busy={apply.isPending || preview.isFetching} onClick={() => apply.mutate()}>
              {t("import.apply", { count })}
            </Button>
          )}
        </ImportLines>
      )}
    </>
  );
}
