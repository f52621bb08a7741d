import { type ImportColumn, importColumns, importEncodings } from "@repo/contract";
import { type ReactElement, useState } from "react";
import { useTranslation } from "react-i18next";
import { SelectField } from "../../ui/select-field.tsx";

/** How the file is to be read, where the reader has said so. */
export type Reading = Partial<Record<`${ImportColumn}Column`, number>> & {
  encoding?: (typeof importEncodings)[number];
  sheet?: string;
  includeHidden?: boolean;
  roleMap?: Record<string, string | null>;
  statusMap?: Record<string, "active" | "inactive">;
};

/** Columns are chosen by number, so a choice does not carry over to another sheet. */
const noColumnChosen: Reading = Object.fromEntries(importColumns.map((column) => [`${column}Column`, undefined]));

interface ReadingFieldsProps {
  reading: Reading;
  onChange: (changed: Reading) => void;
  disabled: boolean;
  headers: string[] | undefined;
  found: Record<ImportColumn, number> | undefined;
  sheets: string[] | undefined;
  sheet: string | null | undefined;
  asksEncoding: boolean;
}

export function ReadingFields(props: ReadingFieldsProps): ReactElement {
  const { reading, onChange, disabled, headers, found, asksEncoding } = props;
  const { t } = useTranslation();
  // Not every answer names the sheets, and the choice has to outlast those that do.
  const [sheets, setSheets] = useState(props.sheets);
  if (props.sheets && !sheets) setSheets(props.sheets);
  const automatic = { value: "", label: t("import.automatic") };
  const listing = (values: readonly string[]): (typeof automatic)[] => [
    automatic,
    ...values.map((value) => ({ value, label: value })),
  ];
  return (
    <fieldset
      disabled={disabled}
      className="grid grid-cols-2 gap-2 empty:hidden md:grid-cols-5 [&_label]:text-xs [&_label]:text-muted"
    >
      {sheets && sheets.length > 0 && (
        <SelectField
          label={t("import.sheet")}
          choices={listing(sheets)}
          value={reading.sheet ?? props.sheet ?? ""}
          onChange={({ target }) => onChange({ ...noColumnChosen, sheet: target.value || undefined })}
        />
      )}
      {asksEncoding && (
        <SelectField
          label={t("import.encoding")}
          choices={listing(importEncodings)}
          value={reading.encoding ?? ""}
          onChange={({ target }) => onChange({ encoding: importEncodings.find((name) => name === target.value) })}
        />
      )}
      {headers &&
        importColumns.map((column) => (
          <SelectField
            key={column}
            label={t(`import.column.${column}`)}
            choices={[
              automatic,
              ...[t("import.noColumn"), ...headers.map((header, index) => `${index + 1}. ${header}`)].map(
                (label, index) => ({ value: String(index), label }),
              ),
            ]}
            value={reading[`${column}Column`] ?? found?.[column] ?? ""}
            onChange={({ target }) =>
              onChange({ [`${column}Column`]: target.value ? Number(target.value) : undefined })
            }
          />
        ))}
    </fieldset>
  );
}
