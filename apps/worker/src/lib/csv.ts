import { stringify } from "csv-stringify/sync";

/** Without it Excel reads the file in a local code page. */
export const byteOrderMark = "\ufeff";

/** Text is always quoted, and text that a spreadsheet would run as a formula gets a leading apostrophe. */
export function toCsv(rows: unknown[][]): string {
  return stringify(rows, { record_delimiter: "windows", quoted_string: true, escape_formulas: true });
}
