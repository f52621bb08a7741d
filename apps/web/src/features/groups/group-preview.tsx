import type { GroupChange } from "@repo/contract";
import { lookUp } from "@repo/i18n";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { explain } from "../../lib/errors.ts";
import { Alert } from "../../ui/alert.tsx";
import { Effects, RefusedMembers } from "../../ui/effects.tsx";
import { Spinner } from "../../ui/spinner.tsx";

export function GroupPreview({ change }: { change: GroupChange }): ReactElement {
  const { t } = useTranslation();
  const { slug } = useOrganization();
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ["organization", slug, "preview", change],
    queryFn: () => api.groups.preview({ organizationId: slug, change }),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  if (error) return <Alert tone="warning">{explain(t, error)}</Alert>;
  if (!data) return <Spinner label={t("app.loading")} />;
  const { refusal, refused, subjects } = data;
  if (refused.length > 0)
    return (
      <Alert tone="warning">
        <RefusedMembers refused={refused} />
      </Alert>
    );
  if (refusal) {
    const message = lookUp(t, `groupRefusal.${refusal}`) ?? lookUp(t, `error.${refusal}`);
    return (
      <Alert tone="warning">
        {subjects.length > 0 ? t("form.withSubjects", { message, subjects: subjects.join(", ") }) : message}
      </Alert>
    );
  }
  if (data.changed === 0)
    return (
      <p role="note" className="rounded-lg border p-3 text-muted">
        {t("groups.noRoleChanges")}
      </p>
    );
  return <Effects preview={data} isBusy={isPlaceholderData} />;
}
