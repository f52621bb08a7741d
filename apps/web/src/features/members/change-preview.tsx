import { keepPreviousData, useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { explain } from "../../lib/errors.ts";
import { Alert } from "../../ui/alert.tsx";
import { Button } from "../../ui/button.tsx";
import { Effects, RefusedMembers } from "../../ui/effects.tsx";
import { Spinner } from "../../ui/spinner.tsx";

interface ChangePreviewProps extends Pick<Parameters<typeof api.bulk.preview>[0], "change"> {
  memberIds: string[];
  /** Absent for a change to one member, which may become a request. */
  onLeaveOut?: (memberIds: string[]) => void;
}

export function ChangePreview({ memberIds, change, onLeaveOut }: ChangePreviewProps): ReactElement {
  const { t } = useTranslation();
  const { slug } = useOrganization();
  const { data, error, isPlaceholderData } = useQuery({
    queryKey: ["organization", slug, "preview", memberIds, change],
    queryFn: () => api.bulk.preview({ organizationId: slug, memberIds, change }),
    placeholderData: keepPreviousData,
    gcTime: 0,
  });
  if (error) return <Alert tone="warning">{explain(t, error)}</Alert>;
  if (!data) return <Spinner label={t("app.loading")} />;

  const { refused } = data;
  const becomesRequest = !onLeaveOut && refused[0]?.code === "APPROVAL_REQUIRED";
  if (refused.length > 0 && !becomesRequest) {
    return (
      <Alert tone="warning">
        <RefusedMembers refused={refused} />
        {onLeaveOut && refused.length < memberIds.length && (
          <Button className="my-1.5 text-ink" onClick={() => onLeaveOut(refused.map(({ memberId }) => memberId))}>
            {t("preview.leaveOut")}
          </Button>
        )}
      </Alert>
    );
  }
  // The admin could otherwise believe that everyone's access will end.
  const endsForOnlySome = onLeaveOut && "until" in change && change.until && data.changed < memberIds.length;
  return (
    <Effects preview={data} isBusy={isPlaceholderData}>
      {endsForOnlySome && <Alert tone="warning">{t("preview.keptAfterEnd")}</Alert>}
      {becomesRequest && <Alert tone="warning">{t("preview.becomesRequest")}</Alert>}
    </Effects>
  );
}
