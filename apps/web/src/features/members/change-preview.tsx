import type { Preview } from "@repo/contract";
import { lookUp, permissionName } from "@repo/i18n";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type LucideIcon, Minus, Plus } from "lucide-react";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { api } from "../../lib/api.ts";
import { useOrganization } from "../../lib/current-organization.ts";
import { explain, someNames } from "../../lib/errors.ts";
import { useFormat } from "../../lib/format.ts";
import { showsPermission } from "../../lib/product.ts";
import { Alert } from "../../ui/alert.tsx";
import { Button } from "../../ui/button.tsx";
import { Spinner } from "../../ui/spinner.tsx";

interface TallyProps {
  title: string;
  icon: LucideIcon;
  items: Preview["gained"];
  /** The number is shown only where an item does not go for all of these. */
  changed: number;
}

function Tally({ title, icon: Icon, items, changed }: TallyProps): ReactElement | null {
  const format = useFormat();
  if (items.length === 0) return null;
  return (
    <div className="text-xs">
      <p className="text-muted">{title}</p>
      <ul aria-label={title} className="gap-3 sm:columns-3">
        {items.map(({ name, members }) => (
          <li key={name} className="flex break-inside-avoid gap-1.5 py-0.5 wrap-anywhere">
            <Icon className={Icon === Plus ? "text-success" : "text-danger"} />
            <bdi>{name}</bdi>
            {members !== changed && <span className="text-muted">{format.number(members)}</span>}
          </li>
        ))}
      </ul>
    </div>
  );
}

interface ChangePreviewProps extends Pick<Parameters<typeof api.bulk.preview>[0], "change"> {
  memberIds: string[];
  mayBecomeRequest: boolean;
  onLeaveOut: (memberIds: string[]) => void;
}

export function ChangePreview({ memberIds, change, mayBecomeRequest, onLeaveOut }: ChangePreviewProps): ReactElement {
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

  const { changed, refused } = data;
  const becomesRequest = mayBecomeRequest && refused[0]?.code === "APPROVAL_REQUIRED";
  if (refused.length > 0 && !becomesRequest) {
    return (
      <Alert tone="warning">
        <p className="font-medium">{t("preview.refused")}</p>
        {[...Map.groupBy(refused, ({ code }) => code)].map(([code, members]) => (
          <p key={code}>
            {t("form.withSubjects", { message: lookUp(t, `error.${code}`), subjects: someNames(members) })}
          </p>
        ))}
        {refused.length < memberIds.length && (
          <Button className="my-1.5 text-ink" onClick={() => onLeaveOut(refused.map(({ memberId }) => memberId))}>
            {t("preview.leaveOut")}
          </Button>
        )}
      </Alert>
    );
  }
  const worded = (items: Preview["gained"]): Preview["gained"] =>
    items.filter(({ name }) => showsPermission(name)).map((item) => ({ ...item, name: permissionName(t, item.name) }));
  return (
    <section aria-label={t("preview.title")} aria-busy={isPlaceholderData} className="grid gap-2 rounded-lg border p-3">
      <p aria-live="polite" className="font-medium">
        {t("preview.changed", { count: changed })}
      </p>
      {becomesRequest && <Alert tone="warning">{t("preview.becomesRequest")}</Alert>}
      <Tally title={t("preview.gained")} icon={Plus} items={worded(data.gained)} changed={changed} />
      <Tally title={t("preview.lost")} icon={Minus} items={worded(data.lost)} changed={changed} />
      <Tally title={t("preview.dropped")} icon={Minus} items={data.dropped} changed={changed} />
    </section>
  );
}
