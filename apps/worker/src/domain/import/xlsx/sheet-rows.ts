import type { TableRow } from "../cells.ts";
import { fileError } from "../file-error.ts";
import type { Part } from "./archive.ts";
import { columnOf } from "./merged-cells.ts";
import type { FormatNumber } from "./number-formats.ts";
import { type Attributes, CellText, parseInSteps } from "./xml.ts";

/** A cell beyond these is far outside any list of people. */
const maxColumns = 1000;
const maxLine = 100_000;

export interface Workbook {
  sharedString: (index: number) => string;
  formatNumber: FormatNumber;
}

const isTrue = (attribute: string | undefined): boolean => attribute === "1" || attribute === "true";

function cellValue({ t: type = "n", s: style }: Attributes, text: string, workbook: Workbook): string {
  if (text === "") return "";
  if (type === "s") return workbook.sharedString(Number(text));
  if (type === "b") return String(isTrue(text));
  return type === "n" ? workbook.formatNumber(text, style) : text;
}

/** The rows that have something in them. Only a few are in memory at a time. It adds to `hiddenColumns`. */
export function* sheetRows(
  part: Part,
  workbook: Workbook,
  merges: Map<string, number>,
  hiddenColumns: Set<number>,
): Generator<TableRow> {
  const finished: TableRow[] = [];
  const text = new CellText();
  /** By column: the merged cell that reaches down into this row. */
  const reaching = new Map<number, { value: string; lastLine: number }>();
  let row: TableRow = { line: 0, cells: [] };
  let column = -1;
  let cell: Attributes = {};
  let lacksResult = false;

  function put(at: number, value: string): void {
    while (row.cells.length < at) row.cells.push("");
    row.cells[at] = value;
  }

  function closeCell(): void {
    // A formula that was never worked out is not an empty cell.
    const value = lacksResult ? "#N/A" : cellValue(cell, text.take(), workbook);
    if (!value.trim()) return;
    if (column < 0 || column >= maxColumns || row.line > maxLine) throw fileError("TOO_LARGE");
    put(column, value);
    const lastLine = merges.size > 0 && merges.get(`${row.line} ${column}`);
    if (lastLine) reaching.set(column, { value, lastLine });
  }

  function closeRow(): void {
    if (row.cells.length === 0) return;
    for (const [at, { value, lastLine }] of reaching) {
      if (row.line <= lastLine) put(at, value);
      else reaching.delete(at);
    }
    finished.push(row);
  }

  const steps = parseInSteps(part, {
    open: (name, attributes) => {
      text.open(name);
      if (name === "c") {
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        cell = attributes;
      } else if (name === "row") {
        row = {
          line: Math.trunc(Number(attributes.r)) || row.line + 1,
          cells: [],
          isHidden: isTrue(attributes.hidden),
        };
        column = -1;
      } else if (name === "col" && isTrue(attributes.hidden) && hiddenColumns.size < maxColumns) {
        for (let at = Math.max(1, Number(attributes.min)); at <= Math.min(Number(attributes.max), maxColumns); at++)
          hiddenColumns.add(at - 1);
      }
      lacksResult = name === "f";
    },
    text: (data) => text.add(data),
    close: (name) => {
      text.close(name);
      if (name === "c") closeCell();
      else if (name === "row") closeRow();
    },
  });
  for (const _ of steps) yield* finished.splice(0);
}
