import type { ImportColumn } from "@repo/contract";
import { type Failure, failure } from "../../lib/errors.ts";

const causes = {
  EMPTY: "The file is empty.",
  UNSUPPORTED: "This is not a CSV or xlsx file. Save it as one of those, without a password.",
  ENCODING: "The file is not Unicode, and its encoding cannot be told. Save it as UTF-8, or give `encoding`.",
  QUOTES: "A quotation mark is not closed, or is followed by more text, at or before this line.",
  TOO_MANY_ROWS: "The file has more than 10,000 rows.",
  TOO_LARGE: "The workbook unpacks to more than 30 MB, or has cells far outside the table.",
  NO_EMAIL_COLUMN: "No column holds the people's own addresses. Add one, or give `emailColumn`.",
  AMBIGUOUS_COLUMN: "Several columns could hold the same thing. Say which, as with `emailColumn` or `roleColumn`.",
  AMBIGUOUS_SHEET: "Several sheets list people, or only a hidden one does. Say which with `sheet`.",
};

/** `headers`, `column` and `sheets` let a page ask the question. */
export function fileError(
  cause: keyof typeof causes,
  details: { subjects?: string[]; headers?: string[]; sheets?: string[]; column?: ImportColumn } = {},
): Failure {
  const message = details.subjects ? `${causes[cause]} (${details.subjects.join(", ")})` : causes[cause];
  return failure("INVALID_FILE", { message, data: { cause, ...details } });
}
