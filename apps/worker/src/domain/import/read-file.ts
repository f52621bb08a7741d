import { type Inputs, limits } from "@repo/contract";
import { failure } from "../../lib/errors.ts";
import { decode } from "./decode.ts";
import { fileError } from "./file-error.ts";
import { type Columns, chooseColumns, isHeaderRow, knownHeaders } from "./headers.ts";
import { hasHeader, headerWithin, readCsv, type TableRow } from "./read-csv.ts";
import { readXlsx } from "./read-xlsx.ts";

type Input = Inputs["imports"]["run"];

export interface Table {
  headers: string[];
  columns: Columns;
  rows: TableRow[];
  guessedEncoding: string | null;
}

async function readRows({ file, encoding, sheet }: Input): Promise<Pick<Table, "rows" | "guessedEncoding">> {
  if (file.size > limits.importBytes) throw failure("PAYLOAD_TOO_LARGE");
  const bytes = new Uint8Array(await (file as unknown as Blob).arrayBuffer());
  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
  if (isZip) return { rows: await readXlsx(bytes, sheet), guessedEncoding: null };
  const { text, guessed } = decode(bytes, encoding, hasHeader);
  return { rows: readCsv(text), guessedEncoding: guessed };
}

/** The file as a table: its header, under whatever title, and the rows below. */
export async function readFile(input: Input): Promise<Table> {
  const { rows: all, guessedEncoding } = await readRows(input);
  if (all.length === 0) throw fileError("EMPTY");
  const top = all.slice(0, headerWithin);
  const firstPerson = top.findIndex(({ cells }) => cells.some((cell) => /^\s*\S+@\S+\.\S+\s*$/.test(cell)));
  const [best] = top
    .filter(({ cells }) => isHeaderRow(cells))
    .toSorted((a, b) => knownHeaders(b.cells) - knownHeaders(a.cells));
  // With no header that we know, the row above the first address is taken for one, if there is such a row.
  const header = best ?? top[firstPerson < 0 ? 0 : firstPerson - 1];
  const rows = all.filter(({ line }) => line > (header?.line ?? 0));
  if (rows.length > limits.importRows) throw fileError("TOO_MANY_ROWS");

  const headers = header?.cells.map((cell) => cell.trim()) ?? rows[0]?.cells.map(() => "") ?? [];
  const isBareList = !header && headers.length === 1;
  const columns = chooseColumns(headers, {
    email: input.emailColumn ?? (isBareList ? 1 : undefined),
    name: input.nameColumn,
    role: input.roleColumn,
    department: input.departmentColumn,
    status: input.statusColumn,
  });
  return { headers, columns, rows, guessedEncoding };
}
