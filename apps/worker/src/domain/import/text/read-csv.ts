import { limits } from "@repo/contract";
import { CsvError, parse } from "csv-parse/sync";
import type { Failure } from "../../../lib/errors.ts";
import { isAddressCell, mentionsAddress, type Sheet, type TableRow } from "../cells.ts";
import { fileError } from "../file-error.ts";
import { isEmailHeader, knownHeaders } from "../header-words.ts";

/** How far down a header may be, under a title and notes. */
export const headerWithin = 50;

const delimiters = [",", ";", "\t", "|"];

const firstLines = (text: string): string[] =>
  text
    .slice(0, 100_000)
    .split(/\r\n|\r|\n/)
    .filter((line) => line.trim())
    .slice(0, headerWithin);

export function hasHeader(text: string): boolean {
  return firstLines(text).some((line) => !mentionsAddress(line) && line.split(/[,;\t|]/, 1000).some(isEmailHeader));
}

/** The one that leaves the most addresses in cells of their own; among those the one that makes the most headers, and then cells. */
function delimiterOf(lines: string[]): string {
  const above = lines
    .slice(0, Math.max(1, lines.findLastIndex(mentionsAddress)))
    .filter((line) => !mentionsAddress(line))
    .slice(0, 10);
  function score(delimiter: string): number {
    const rows = lines.map((line) => line.split(delimiter, 1000));
    const headers = Math.max(0, ...above.map((line) => knownHeaders(line.split(delimiter, 1000))));
    const separating = rows.filter((cells) => cells.length > 1 && cells.some(isAddressCell)).length;
    return (headers > 1 ? headers : 0) * 1e8 + separating * 1e5 + rows.flat().length;
  }
  const scores = delimiters.map(score);
  return delimiters[scores.indexOf(Math.max(...scores))] ?? ",";
}

/** Spreadsheets leave up to a million lines of bare delimiters there, and DOS an end-of-file mark. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && " \t\r\n,;|\x1a".includes(text.charAt(end - 1))) end--;
  const lineEnd = text.slice(end, end + 1000).search(/[^ \t,;|]|$/);
  return text.slice(0, end + lineEnd);
}

export function withPlainLineEnds(text: string): string {
  return withoutEmptyEnd(text).replace(/\r{1,2}\n|\r/g, "\n");
}

/** A quotation mark that was never meant to open a cell takes in the lines up to the next one. */
function hasSwallowedLines(cell: string, delimiter: string): boolean {
  return cell
    .split("\n")
    .slice(1)
    .some((line) => line.includes(delimiter) && line.split(delimiter).some(isAddressCell));
}

function readRows(source: string, delimiter: string): TableRow[] {
  const rows: TableRow[] = [];
  const unclosed = (line: number): Failure => fileError("QUOTES", { subjects: [String(line)] });
  try {
    parse(source, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      ltrim: delimiter !== "\t",
      raw: true,
      max_record_size: 100_000,
      on_record: (parsed: unknown, { lines, records }) => {
        const { record, raw } = parsed as { record: string[]; raw: string };
        if (records > limits.importRows * 4) throw fileError("TOO_MANY_ROWS");
        // With a space after it, a closing quotation mark is not taken for one.
        const cells = record.map((cell) => cell.replace(/^"([^"]*)"\s+$/, "$1"));
        const breaks = cells.join("").split("\n").length - 1;
        if (breaks > 0 && cells.some((cell) => hasSwallowedLines(cell, delimiter))) throw unclosed(lines - breaks);
        const spaced = raw.replace(/"[^"]*"/g, "").split(`${delimiter} `).length - 1;
        const hasLooseDelimiter = spaced > 0 && spaced < cells.length - 2;
        if (cells.some((cell) => cell.trim())) rows.push({ line: lines - breaks, cells, hasLooseDelimiter });
        if (rows.length > limits.importRows + headerWithin) throw fileError("TOO_MANY_ROWS");
        return null;
      },
    });
  } catch (error) {
    throw error instanceof CsvError ? unclosed((rows.at(-1)?.line ?? 0) + 1) : error;
  }
  return rows;
}

export function readCsv(source: string): TableRow[] {
  return readRows(source, delimiterOf(firstLines(source)));
}

const filledOf = ({ cells }: TableRow): string[] => cells.filter((cell) => cell.trim());

/** A spreadsheet that opened a file with the wrong delimiter has each whole line in one cell, and saves it so. */
export function unpacked(sheet: Sheet): Sheet {
  const top = sheet.rows().take(headerWithin).toArray();
  if (top.some((row) => filledOf(row).length > 1)) return sheet;
  const lines = top.flatMap(filledOf);
  const delimiter = delimiterOf(lines);
  const isHeader = (line: string): boolean =>
    !mentionsAddress(line) &&
    line.split(delimiter, 1000).some(isEmailHeader) &&
    knownHeaders(line.split(delimiter, 1000)) > 1;
  if (!lines.some(isHeader)) return sheet;
  return {
    name: sheet.name,
    isHidden: sheet.isHidden,
    isDelimited: true,
    rows: () =>
      sheet
        .rows()
        .map((row) => ({ ...row, cells: readRows(filledOf(row).join(delimiter), delimiter)[0]?.cells ?? [] })),
  };
}
