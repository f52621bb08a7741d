import type { ReviewReport } from "@repo/contract";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useFormat } from "../../lib/format.ts";

const order = ["kept", "changed", "removed", "not-applied", "undecided", "left"] as const;

export function OutcomeCounts({ outcomes }: Pick<ReviewReport, "outcomes">): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  return (
    <div className="@container">
      <dl className="grid grid-cols-3 gap-x-4 gap-y-3 rounded-lg border p-3 @xl:grid-cols-6">
        {order.map((outcome) => (
          <div key={outcome} className="flex flex-col-reverse justify-end">
            <dt className="text-xs wrap-anywhere text-muted">{t(`reviews.outcome.${outcome}`)}</dt>
            <dd className="text-lg font-semibold tabular-nums">{format.number(outcomes[outcome])}</dd>
          </div>
        ))}
      </dl>
      <p className="mt-2 text-xs text-muted">{t("reviews.remark")}</p>
    </div>
  );
}
