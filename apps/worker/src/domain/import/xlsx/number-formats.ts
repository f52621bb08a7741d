import { format, isDateFormat } from "numfmt";
import type { Part } from "./archive.ts";
import { parseWhole } from "./xml.ts";

/** Those that a workbook names by number alone. The short date follows the reader's region, so ISO stands in. */
const builtIn: Record<string, string> = {
  1: "0",
  2: "0.00",
  3: "#,##0",
  4: "#,##0.00",
  9: "0%",
  10: "0.00%",
  14: "yyyy-mm-dd",
  15: "d-mmm-yy",
  16: "d-mmm",
  17: "mmm-yy",
  20: "h:mm",
  21: "h:mm:ss",
  22: "yyyy-mm-dd h:mm",
};

const daysFrom1900To1904 = 1462;

export type FormatNumber = (text: string, style: string | undefined) => string;

/** Shows a number as its cell does, so that a department 0410 keeps its zero. */
export function readNumberFormats(styles: Part | undefined, countsFrom1904: boolean): FormatNumber {
  const patterns = new Map(Object.entries(builtIn));
  const formatIds: string[] = [];
  let isInCellStyles = false;
  parseWhole(styles, {
    open: (name, { numFmtId = "0", formatCode = "" }) => {
      if (name === "numFmt" && formatCode.length <= 255) patterns.set(numFmtId, formatCode);
      if (name === "cellXfs") isInCellStyles = true;
      if (name === "xf" && isInCellStyles) formatIds.push(numFmtId);
    },
    close: (name) => {
      if (name === "cellXfs") isInCellStyles = false;
    },
  });
  return (text, style) => {
    const pattern = patterns.get(formatIds[Number(style ?? 0)] ?? "");
    if (!pattern || /^(general|@)$/i.test(pattern) || Number.isNaN(Number(text))) return text;
    try {
      return format(pattern, Number(text) + (countsFrom1904 && isDateFormat(pattern) ? daysFrom1900To1904 : 0));
    } catch {
      return text;
    }
  };
}
