import { fileError } from "../file-error.ts";
import type { TableRow } from "../read-csv.ts";
import type { Part } from "./archive.ts";
import { CellText, parseInSteps } from "./xml.ts";

/** A cell beyond these is far outside any list of people. */
const maxColumns = 1000;
const maxLine = 100_000;

/** From 0, for a reference such as `AB12`. */
function columnOf(reference: string): number {
  let column = 0;
  for (let at = 0; reference.charCodeAt(at) >= 65; at++) column = column * 26 + (reference.charCodeAt(at) & 31);
  return column - 1;
}

function cellValue(type: string | undefined, text: string, sharedString: (index: number) => string): string {
  if (text === "") return "";
  if (type === "s") return sharedString(Number(text));
  if (type === "b") return String(text === "1");
  return type === "e" ? "" : text;
}

/** The rows that have something in them. Only a few are in memory at a time. */
export function* sheetRows(part: Part, sharedString: (index: number) => string): Generator<TableRow> {
  const finished: TableRow[] = [];
  const text = new CellText();
  let row: TableRow = { line: 0, cells: [] };
  let column = -1;
  let type: string | undefined;

  function closeCell(): void {
    const value = cellValue(type, text.take(), sharedString);
    if (!value.trim()) return;
    if (column >= maxColumns || row.line > maxLine) throw fileError("TOO_LARGE");
    while (row.cells.length < column) row.cells.push("");
    row.cells[column] = value;
  }

  const steps = parseInSteps(part, {
    open: (name, attributes) => {
      text.open(name);
      if (name === "row") {
        row = { line: Number(attributes.r) || row.line + 1, cells: [] };
        column = -1;
      } else if (name === "c") {
        column = attributes.r ? columnOf(attributes.r) : column + 1;
        type = attributes.t;
      }
    },
    text: (data) => text.add(data),
    close: (name) => {
      text.close(name);
      if (name === "c") closeCell();
      else if (name === "row" && row.cells.length > 0) finished.push(row);
    },
  });
  for (const _ of steps) yield* finished.splice(0);
}
