import { type Inputs, limits } from "@repo/contract";
import { failure } from "../../lib/errors.ts";
import { decode } from "./decode.ts";
import { fileError } from "./file-error.ts";
import { type Columns, chooseColumns, isHeaderRow, knownHeaders } from "./headers.ts";
import { hasHeader, headerWithin, readCsv, type TableRow } from "./read-csv.ts";
import type { Sheet } from "./xlsx/read-xlsx.ts";

type Input = Inputs["imports"]["run"];

export interface Table {
  headers: string[];
  columns: Columns;
  rows: TableRow[];
  guessedEncoding: string | null;
}

const topOf = (sheet: Sheet): TableRow[] => sheet.rows().take(headerWithin).toArray();

function chooseSheet(sheets: Sheet[], wanted: string | undefined): Sheet | undefined {
  const fitting = sheets.filter((sheet) =>
    wanted ? sheet.name === wanted : topOf(sheet).some(({ cells }) => isHeaderRow(cells)),
  );
  const choices = (wanted ? sheets : fitting).map(({ name }) => name);
  if (fitting.length > 1 || (wanted && fitting.length === 0))
    throw fileError("AMBIGUOUS_SHEET", { subjects: choices, sheets: choices });
  return fitting[0] ?? sheets.find((sheet) => topOf(sheet).length > 0);
}

async function openFile({
  file,
  encoding,
  sheet,
}: Input): Promise<{ sheet: Sheet | undefined; guessedEncoding: string | null }> {
  if (file.size > limits.importBytes) throw failure("PAYLOAD_TOO_LARGE");
  const bytes = new Uint8Array(await (file as unknown as Blob).arrayBuffer());
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
  if (isZip) {
    const { readXlsx } = await import("./xlsx/read-xlsx.ts");
    return { sheet: chooseSheet(readXlsx(bytes), sheet), guessedEncoding: null };
  }
  const { text, guessed } = decode(bytes, encoding, hasHeader);
  const rows = readCsv(text);
  return { sheet: { name: "", rows: () => rows.values() }, guessedEncoding: guessed };
}

/** Drops the cells that nothing reads. What is kept is copied, since a slice keeps all the text that it was cut from. */
function narrow({ line, cells }: TableRow, columns: Columns, width: number): TableRow {
  const kept: string[] = [];
  const beyond = cells.findIndex((cell, index) => index >= width && cell.trim()) + 1;
  for (const column of [...Object.values(columns), beyond])
    if (column) kept[column - 1] = structuredClone(cells[column - 1] ?? "");
  return { line, cells: kept };
}

/** The file as a table: its header, under whatever title, and the rows below. */
export async function readFile(input: Input): Promise<Table> {
  const { sheet, guessedEncoding } = await openFile(input);
  const top = sheet ? topOf(sheet) : [];
  if (!sheet || top.length === 0) throw fileError("EMPTY");
  const firstPerson = top.findIndex(({ cells }) => cells.some((cell) => /^\s*\S+@\S+\.\S+\s*$/.test(cell)));
  const [best] = top
    .filter(({ cells }) => isHeaderRow(cells))
    .toSorted((a, b) => knownHeaders(b.cells) - knownHeaders(a.cells));
  // With no header that we know, the row above the first address is taken for one, if there is such a row.
  const header = best ?? top[firstPerson < 0 ? 0 : firstPerson - 1];

  const headers = header?.cells.map((cell) => cell.trim()) ?? top[0]?.cells.map(() => "") ?? [];
  const isBareList = !header && headers.length === 1;
  const columns = chooseColumns(headers, {
    email: input.emailColumn ?? (isBareList ? 1 : undefined),
    name: input.nameColumn,
    role: input.roleColumn,
    department: input.departmentColumn,
    status: input.statusColumn,
  });
  const rows = sheet
    .rows()
    .filter(({ line }) => line > (header?.line ?? 0))
    .take(limits.importRows + 1)
    .map((row) => narrow(row, columns, headers.length))
    .toArray();
  if (rows.length > limits.importRows) throw fileError("TOO_MANY_ROWS");
  return { headers, columns, rows, guessedEncoding };
}
