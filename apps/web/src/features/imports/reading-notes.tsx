import type { Outputs } from "@repo/contract";
import type { ReactElement } from "react";
import { useTranslation } from "react-i18next";
import { useFormat } from "../../lib/format.ts";
import { Alert } from "../../ui/alert.tsx";
import { Checkbox } from "../../ui/checkbox.tsx";
import type { Reading } from "./reading-fields.tsx";

interface ReadingNotesProps {
  read: Outputs["imports"]["run"];
  includeHidden: boolean;
  onChange: (changed: Reading) => void;
  disabled: boolean;
}

/** What of the file was used and what was not. */
export function ReadingNotes({
  read: { headers, ignoredColumns, hiddenRows },
  includeHidden,
  onChange,
  disabled,
}: ReadingNotesProps): ReactElement {
  const { t } = useTranslation();
  const format = useFormat();
  const columns = headers.map((header, index) => ({
    number: index + 1,
    name: header || t("import.unnamed", { number: index + 1 }),
  }));
  const names = (isIgnored: boolean): string =>
    format.list(
      columns
        .filter(({ number }) => ignoredColumns.includes(number) === isIgnored)
        .map(({ name }) => `\u2068${name}\u2069`),
    );
  return (
    <>
      <dl className="grid grid-cols-[auto_minmax(0,1fr)] gap-x-3 gap-y-1 text-xs wrap-anywhere">
        <dt className="text-muted">{t("import.used")}</dt>
        <dd>{names(false)}</dd>
        {ignoredColumns.length > 0 && (
          <>
            <dt className="text-muted">{t("import.ignored")}</dt>
            <dd>{names(true)}</dd>
          </>
        )}
      </dl>
      {hiddenRows > 0 && (
        <Alert tone="warning">
          <p>{t("import.hiddenRows", { total: hiddenRows })}</p>
          <Checkbox
            label={t("import.includeHidden")}
            disabled={disabled}
            checked={includeHidden}
            onChange={({ target }) => onChange({ includeHidden: target.checked })}
          />
        </Alert>
      )}
    </>
  );
}
