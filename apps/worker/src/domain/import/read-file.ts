// Finds the tables in a sheet, and keeps of each line only what is read.

import { ORPCError } from "@orpc/server";
import { type ImportColumn, type Inputs, limits } from "@repo/contract";
import { cleanCell, isAddressCell, mentionsAddress, type Sheet, type TableRow } from "./cells.ts";
import { type Columns, chooseColumns, type Known, usedColumns } from "./columns.ts";
import { fileError } from "./file-error.ts";
import { isEmailHeader, knownHeaders } from "./header-words.ts";
import { type OpenedFile, openFile } from "./open-file.ts";
import { statusWord } from "./status-words.ts";
import { headerWithin } from "./text/read-csv.ts";

type Input = Inputs["imports"]["run"];

export interface FileLine {
  line: number;
  /** Absent for a line that is in no table, and then has one cell to show. */
  columns?: Columns;
  /** By column, from 0. */
  cells: string[];
  problem?:
    | "ABOVE_HEADER"
    | "REPEATED"
    | "NEW_HEADER"
    | "UNCLEAR_TABLE"
    | "EXTRA_CELLS"
    | "HIDDEN_ROW"
    | "DEACTIVATED"
    | undefined;
}

export interface ReadFile extends Pick<OpenedFile, "sheets" | "guessedEncoding"> {
  sheet: string | null;
  /** Of the first table. */
  headers: string[];
  columns: Columns;
  lines: FileLine[];
  hiddenRows: number;
}

/** The rows of a table by which its columns are told. */
const sampledRows = 200;

const hasAddress = ({ cells }: TableRow): boolean => cells.some(isAddressCell);
const isHeaderRow = ({ cells }: TableRow): boolean => !cells.some(mentionsAddress) && cells.some(isEmailHeader);
const filledCount = ({ cells }: TableRow): number => cells.filter((cell) => cell.trim()).length;

/** The index of the first table's header, or -1 if it has none. */
function findHeader(top: TableRow[]): number {
  const firstPerson = top.findIndex(hasAddress);
  // Above a header, an address alone on its line may be a note. One in a line as full as the header is a person.
  const isBelowPeople = (row: TableRow, index: number): boolean =>
    top.slice(0, index).some((above) => hasAddress(above) && filledCount(above) >= filledCount(row));
  const first = top.findIndex((row, index) => index < headerWithin && isHeaderRow(row) && !isBelowPeople(row, index));
  const from = first < 0 ? firstPerson : top.findIndex((row, index) => index > first && hasAddress(row));
  const above = top
    .slice(0, from < 0 ? headerWithin : from)
    .map((row, index) => ({ row, index, known: knownHeaders(row.cells.slice(0, 200)) }));
  const [best] = above
    .filter(({ row }) => isHeaderRow(row))
    .sort((one, other) => other.known - one.known || other.index - one.index);
  if (best) return best.index;
  if (firstPerson < 0) return 0;
  // With no header that we know, the row above the first address is one, unless it is a title.
  const [before, person] = [top[firstPerson - 1], top[firstPerson]];
  const isTitle = before && person && filledCount(before) === 1 && filledCount(person) > 2;
  return !before || isTitle || before.cells.some(mentionsAddress) ? -1 : firstPerson - 1;
}

/** A line with "Email" in it, but no address, may also be someone whose address is missing. */
function startsTable(row: TableRow, { email }: Columns): boolean {
  return (
    !mentionsAddress(row.cells[email - 1] ?? "") &&
    isHeaderRow(row) &&
    (isEmailHeader(row.cells[email - 1] ?? "") || knownHeaders(row.cells) > Math.min(2, filledCount(row) - 1))
  );
}

/** What is kept is copied, since a slice keeps all the text that it was cut from. */
function narrowed(cells: string[], columns: number[]): string[] {
  const kept: string[] = [];
  for (const column of columns) if (column) kept[column - 1] = structuredClone(cells[column - 1] ?? "");
  return kept;
}

function outsideTables({ line, cells }: TableRow, problem: FileLine["problem"]): FileLine {
  const shown = cells.find(mentionsAddress) ?? cells.find(isEmailHeader) ?? cells.find((cell) => cell.trim());
  return { line, cells: narrowed([shown ?? ""], [1]), problem };
}

interface Table {
  headers: string[];
  /** How many cells a line may have. */
  width: number;
  /** Whether its lines mostly end with a delimiter that the header lacks. */
  isPadded: boolean;
  columns: Columns;
}

function isShifted({ cells, hasLooseDelimiter }: TableRow, { width, isPadded, columns }: Table): boolean {
  if (cells.length <= width) return false;
  const lastFilled = cells.findLastIndex((cell) => cell.trim()) + 1;
  // Half a name in place of an address or a role shows by itself.
  const hasNameToSplit =
    columns.name > 0 && cells[columns.name]?.trim() && ![columns.email, columns.role].includes(columns.name + 1);
  return lastFilled > width || Boolean(hasNameToSplit && (hasLooseDelimiter || !isPadded));
}

function openTable(
  sheet: Sheet,
  header: TableRow | undefined,
  ahead: TableRow[],
  chosen: Partial<Record<ImportColumn, number>>,
  known: Known,
): Table {
  const end = ahead.findIndex((row) => !hasAddress(row) && isHeaderRow(row) && knownHeaders(row.cells) > 1);
  const rows = end > 0 ? ahead.slice(0, end) : ahead;
  const widest = Math.max(0, ...rows.map(({ cells }) => cells.length));
  const width = header && sheet.isDelimited ? header.cells.length : Math.max(widest, header?.cells.length ?? 0);
  const headers = Array.from({ length: Math.min(width, 1000) }, (_, index) =>
    cleanCell(header?.cells[index]).slice(0, limits.nameLength),
  );
  const columns = chooseColumns({ headers, rows, hiddenColumns: sheet.hiddenColumns }, chosen, known);
  const isPadded = rows.filter(({ cells }) => cells.length > width).length * 2 > rows.length;
  return { headers, width: sheet.isDelimited ? width : Number.POSITIVE_INFINITY, isPadded, columns };
}

const maxTables = 20;

/** Only the first table's columns can be asked about. */
function tryTable(open: () => Table): Table | undefined {
  try {
    return open();
  } catch (error) {
    if (error instanceof ORPCError) return undefined;
    throw error;
  }
}

export async function readFile(input: Input, known: Known): Promise<ReadFile> {
  const { sheet, ...opened } = await openFile(input);
  const source = sheet.rows();
  const waiting: TableRow[] = [];
  function ahead(count: number): TableRow[] {
    while (waiting.length < count) {
      const { done, value } = source.next();
      if (done) break;
      waiting.push(value);
    }
    return waiting;
  }

  if (ahead(sampledRows).length === 0) throw fileError("EMPTY");
  const top = waiting.splice(0, findHeader(waiting) + 1);
  const header = top.pop();
  const lines = top.filter(({ cells }) => cells.some(mentionsAddress)).map((row) => outsideTables(row, "ABOVE_HEADER"));
  const chosen = {
    email: input.emailColumn,
    name: input.nameColumn,
    role: input.roleColumn,
    department: input.departmentColumn,
    status: input.statusColumn,
  };
  const first = openTable(sheet, header, ahead(sampledRows), chosen, known);

  let table: Table | undefined = first;
  let [tables, hiddenRows, isAmongLeavers] = [1, 0, false];
  for (let row = waiting.shift(); row; row = ahead(1).shift()) {
    if (lines.length === limits.importRows) throw fileError("TOO_MANY_ROWS");
    // A heading such as "Former employees" speaks for the lines down to the next one.
    if (filledCount(row) === 1 && !row.cells.some(mentionsAddress) && !isHeaderRow(row))
      isAmongLeavers = statusWord(row.cells.join("")) === "inactive";
    if (startsTable(row, (table ?? first).columns)) {
      const isRepeat = row.cells.join().toLowerCase() === header?.cells.join().toLowerCase();
      if (isRepeat) table = first;
      else
        table = ++tables > maxTables ? undefined : tryTable(() => openTable(sheet, row, ahead(sampledRows), {}, known));
      lines.push(outsideTables(row, isRepeat ? "REPEATED" : "NEW_HEADER"));
    } else if (table) {
      if (row.isHidden) hiddenRows++;
      const problem =
        row.isHidden && !input.includeHidden ? "HIDDEN_ROW" : isShifted(row, table) ? "EXTRA_CELLS" : undefined;
      const { columns } = table;
      lines.push({
        line: row.line,
        columns,
        cells: narrowed(row.cells, [...usedColumns(columns), columns.firstName, columns.lastName]),
        problem: problem ?? (isAmongLeavers ? "DEACTIVATED" : undefined),
      });
    } else lines.push(outsideTables(row, "UNCLEAR_TABLE"));
  }
  return { ...opened, sheet: sheet.name, headers: first.headers, columns: first.columns, lines, hiddenRows };
}
