import { limits } from "@repo/contract";
import { CsvError, parse } from "csv-parse/sync";
import { fileError } from "./file-error.ts";
import { isHeaderRow, knownHeaders } from "./headers.ts";

export interface TableRow {
  /** Where it starts in the file, from 1. */
  line: number;
  cells: string[];
}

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
  return firstLines(text).some((line) => isHeaderRow(line.split(/[,;\t|]/)));
}

/** The one that makes the most headers that we know; failing that, the most cells. */
function delimiterOf(text: string): string {
  const lines = firstLines(text);
  const score = (delimiter: string): number =>
    Math.max(
      0,
      ...lines
        .map((line) => line.split(delimiter))
        .map((cells) => (isHeaderRow(cells) ? 1e6 * knownHeaders(cells) : 0) + cells.length),
    );
  return delimiters.toSorted((a, b) => score(b) - score(a))[0] ?? ",";
}

/** Spreadsheets leave up to a million lines of bare delimiters there, and DOS an end-of-file mark. */
function withoutEmptyEnd(text: string): string {
  let end = text.length;
  while (end > 0 && " \t\r\n,;|\x1a".includes(text.charAt(end - 1))) end--;
  return text.slice(0, end);
}

export function readCsv(text: string): TableRow[] {
  const rows: TableRow[] = [];
  const source = withoutEmptyEnd(text).replace(/\r{1,2}\n|\r/g, "\n");
  const delimiter = delimiterOf(source);
  try {
    parse(source, {
      delimiter,
      record_delimiter: "\n",
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      trim: delimiter !== "\t",
      max_record_size: 100_000,
      on_record: (cells: string[], { lines, records }) => {
        if (records > limits.importRows * 4) throw fileError("TOO_MANY_ROWS");
        if (cells.some((cell) => cell.trim()))
          rows.push({ line: lines - (cells.join("").split("\n").length - 1), cells });
        if (rows.length > limits.importRows + headerWithin) throw fileError("TOO_MANY_ROWS");
        return null;
      },
    });
  } catch (error) {
    throw error instanceof CsvError ? fileError("QUOTES", { subjects: [String((rows.at(-1)?.line ?? 0) + 1)] }) : error;
  }
  return rows;
}
