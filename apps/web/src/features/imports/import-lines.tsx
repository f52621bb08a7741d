import type { ImportRow } from "@repo/contract";
import { lookUp, roleName } from "@repo/i18n";
import { useQuery } from "@tanstack/react-query";
import { type ReactElement, type ReactNode, useMemo, useState } from "react";
import { useTranslation } from "react-i18next";
import { useOrganization } from "../../lib/current-organization.ts";
import { useFormat } from "../../lib/format.ts";
import { activeRolesQuery } from "../../lib/queries.ts";
import { Badge } from "../../ui/badge.tsx";
import { ScrollingList } from "../../ui/scrolling-list.tsx";
import { subTab } from "../../ui/sub-tabs.tsx";
import { UserText } from "../../ui/user-text.tsx";

const tones = { invite: "accent", change: "accent", unchanged: "neutral", skip: "warning", error: "danger" } as const;
type Action = ImportRow["action"];

function Line({
  row: { line, email, name, role, department, action, code, before },
}: {
  row: ImportRow;
}): ReactElement {
  const { t } = useTranslation();
  const roles = useQuery({ ...activeRolesQuery(useOrganization().slug), refetchOnMount: false }).data;
  const nameOf = (key: string): string => roleName(t, key, roles?.find((each) => each.key === key)?.label ?? key);
  const details = [name, role && nameOf(role), department];
  const replaced = [
    before && before.role !== role && nameOf(before.role),
    before && before.department !== department && (before.department ?? t("members.noDepartment")),
  ].filter(Boolean);
  return (
    <div className="flex flex-wrap items-center gap-x-4 gap-y-1">
      <span className="text-xs text-muted tabular-nums max-md:w-full md:w-20">{t("import.line", { line })}</span>
      <div className="min-w-0 flex-1">
        <UserText className="font-medium">{email}</UserText>
        <UserText className="text-xs text-muted">{details.filter(Boolean).join(" · ")}</UserText>
        {replaced.length > 0 && (
          <p className="truncate text-xs text-muted">{t("mail.before", { value: replaced.join(" · ") })}</p>
        )}
      </div>
      {code && (
        <p className="text-xs text-muted max-md:order-last max-md:w-full md:max-w-80 md:text-end">
          {lookUp(t, `importLine.${code}`) ?? lookUp(t, `error.${code}`)}
        </p>
      )}
      <Badge tone={tones[action]}>{t(`import.action.${action}`)}</Badge>
    </div>
  );
}

/** One line of a pasted list can name many people. */
type NumberedRow = ImportRow & { place: number };

const placeOf = ({ place }: NumberedRow): number => place;

/** The verdicts, with a filter by outcome. `children` go beside the filter. */
export function ImportLines({ children, ...props }: { rows: ImportRow[]; children: ReactNode }): ReactElement {
  const rows = useMemo(() => props.rows.map((row, place) => ({ ...row, place })), [props.rows]);
  const { t } = useTranslation();
  const format = useFormat();
  const [wanted, setWanted] = useState<Action>();
  const groups = useMemo(() => Map.groupBy(rows, ({ action }) => action), [rows]);
  const shown = (wanted && groups.get(wanted)) || rows;
  const filter = (action: Action | undefined, lines: ImportRow[] | undefined): ReactNode =>
    lines && (
      <button
        key={action}
        type="button"
        className={subTab}
        aria-pressed={lines === shown}
        onClick={() => setWanted(action)}
      >
        {t(action ? `import.action.${action}` : "import.allLines")}
        <span className="text-xs tabular-nums">{format.number(lines.length)}</span>
      </button>
    );
  return (
    <>
      <div className="flex flex-wrap items-center gap-3">
        <div className="me-auto flex flex-wrap rounded-lg bg-tint p-0.5">
          {filter(undefined, rows)}
          {(Object.keys(tones) as Action[]).map((action) => filter(action, groups.get(action)))}
        </div>
        {children}
      </div>
      {rows.length > 0 && (
        <div className="card">
          <ScrollingList items={shown} label={t("import.lines")} keyOf={placeOf}>
            {(row) => <Line row={row} />}
          </ScrollingList>
        </div>
      )}
    </>
  );
}
