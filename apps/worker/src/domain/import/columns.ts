// Which column holds what: by its header and by what is in it. Where two could be meant, it asks.

import type { ImportColumn } from "@repo/contract";
import { cleanCell, isAddressCell, isPlaceholder, isSpreadsheetError, type TableRow } from "./cells.ts";
import { fileError } from "./file-error.ts";
import { type Header, otherStatuses, readHeader, type Topic } from "./header-words.ts";
import { type StatusKind, statusWord, tellsOfLeaving } from "./status-words.ts";

/** What the organization has, by which a column's contents can be told. */
export interface Known {
  roleOf: (text: string) => string | undefined;
  isDepartment: (text: string) => boolean;
}

/** Counted from 1; 0 is none. `spareEmail` stands in where the e-mail cell is empty. */
export interface Columns
  extends Record<"email" | "spareEmail" | "name" | "firstName" | "lastName" | "role" | "department", number> {
  /** Any of them can say that someone has gone. */
  statuses: { column: number; kind: StatusKind }[];
  /** As in Slack's export, which has no column of roles. */
  hasRolesInStatus: boolean;
}

interface Column extends Header {
  number: number;
  text: string;
  isHidden: boolean;
  /** Its cells in the first rows, and those of them that say something. */
  cells: string[];
  values: string[];
}

function shareOf({ values }: Column, suits: (value: string) => unknown): number {
  return values.length === 0 ? 0 : values.filter(suits).length / values.length;
}

/** The first of these sets that has any column. */
function firstOf(...sets: Column[][]): Column[] {
  return sets.find((set) => set.length > 0) ?? [];
}

function preferring(columns: Column[], ...preferences: ((column: Column) => boolean)[]): Column[] {
  return preferences.reduce((left, suits) => firstOf(left.filter(suits), left), columns);
}

const isFilled = ({ values }: Column): boolean => values.length > 0;

function emailCandidates(columns: Column[]): Column[] {
  const own = columns.filter(({ qualifier }) => qualifier !== "other");
  const isHeaded = ({ topic, isPlain }: Column): boolean => topic === "email" && isPlain;
  const holding = own.filter((column) => shareOf(column, isAddressCell) > (column.topic === "email" ? 0 : 0.49));
  return firstOf(
    preferring(
      holding,
      ({ isHidden }) => !isHidden,
      ({ qualifier }) => qualifier !== "spare" && qualifier !== "old",
      (column) => isHeaded(column) || column.qualifier === "new",
    ),
    own.filter(isHeaded),
  );
}

function roleCandidates(columns: Column[], { roleOf }: Known): Column[] {
  function couldBeRole(column: Column): boolean {
    const { topic, isPlain, qualifier, values } = column;
    const named = shareOf(column, roleOf);
    if (qualifier === "other" || qualifier === "old") return false;
    if (topic === "role") return isPlain || qualifier === "new" || named > 0;
    // Entra's says whether someone is a guest of the tenant.
    if (topic === "userType") return named >= 0.5 && values.some((value) => !/^(member|guest)$/i.test(value));
    // One person's job may happen to be Administrator.
    if (topic === "title") return named === 1 && new Set(values.map(roleOf)).size > 1;
    return (topic === undefined || (!isPlain && topic === "displayName")) && named >= 0.5;
  }
  // A few role names among other words: those are then asked about, rather than the column passed over.
  const mixed = columns.filter((column) => !column.topic && !column.qualifier && shareOf(column, roleOf) >= 0.2);
  return preferring(firstOf(columns.filter(couldBeRole), mixed), isFilled, ({ qualifier }) => qualifier === "new");
}

function departmentCandidates(columns: Column[], { isDepartment }: Known): Column[] {
  const own = columns.filter(({ qualifier }) => qualifier !== "other" && qualifier !== "old");
  const headed = own.filter(
    ({ topic, isPlain, qualifier }) => topic === "department" && (isPlain || qualifier === "new"),
  );
  const holding = own.filter(
    (column) => (column.topic ?? "department") === "department" && shareOf(column, isDepartment) > 0.6,
  );
  return preferring(firstOf(headed, holding), isFilled, ({ qualifier }) => qualifier === "new");
}

function statusKindOf({ topic, values }: Column): StatusKind {
  // A column of ticks with none in it says nothing.
  if (topic === "on" && values.length === 0) return "status";
  return topic === "on" || topic === "off" || topic === "endDate" ? topic : "status";
}

function isStatus(column: Column, columns: Column[]): boolean {
  const { topic, isPlain, qualifier, text } = column;
  const worded = shareOf(column, (value) => statusWord(value) !== "unknown");
  if (qualifier === "other" || qualifier === "old" || otherStatuses.isIn(text)) return false;
  if (topic === "status" && isPlain) return true;
  if ((topic === "on" || topic === "off" || topic === "endDate") && isPlain) return true;
  if (topic === "state" && isPlain)
    return worded > 0 || !(/^state$/i.test(text) || columns.some((other) => other.topic === "place"));
  // "Enabled" and "Disabled" are said of all sorts of things.
  const isOfSomethingElse = text !== "" && column.values.every((value) => /^(en|dis)abled$/i.test(value));
  if (topic === "status" || topic === "state") return worded > 0 && !isOfSomethingElse;
  return topic === undefined && worded >= 0.5 && !isOfSomethingElse;
}

/** A name is only shown, so the likeliest will do. */
function nameColumns(columns: Column[], hasNoHeaders: boolean): Pick<Columns, "name" | "firstName" | "lastName"> {
  const own = columns.filter(({ qualifier }) => qualifier !== "other");
  const find = (topic: Topic, mustBePlain = false): number =>
    preferring(
      own.filter((column) => column.topic === topic && (column.isPlain || !mustBePlain)),
      ({ isPlain }) => isPlain,
    )[0]?.number ?? 0;
  const [firstName, lastName, plain] = [find("firstName"), find("lastName"), find("name", true)];
  const name = find("fullName");
  // Beside only one of the two parts, "Nom", "Nombre" or "Name" is the other.
  if (!name && plain && !firstName !== !lastName)
    return { name: 0, firstName: firstName || plain, lastName: lastName || plain };
  const looksLikeNames = (column: Column): boolean =>
    hasNoHeaders && shareOf(column, (value) => /^\p{L}[\p{L}\p{M}.,'’ -]* [\p{L}\p{M}.'’-]+$/u.test(value)) > 0.5;
  const others = find("displayName") || (firstName || lastName ? 0 : (own.find(looksLikeNames)?.number ?? 0));
  return { name: name || plain || others, firstName, lastName };
}

export interface Sample {
  headers: string[];
  rows: TableRow[];
  hiddenColumns?: Set<number> | undefined;
}

function describe({ headers, rows, hiddenColumns }: Sample): Column[] {
  return headers.map((text, index) => {
    const cells = rows.map((row) => cleanCell(row.cells[index]));
    const values = cells.filter((cell) => !isPlaceholder(cell) && !isSpreadsheetError(cell));
    return {
      ...readHeader(text),
      number: index + 1,
      text,
      isHidden: hiddenColumns?.has(index) ?? false,
      cells,
      values,
    };
  });
}

export function chooseColumns(sample: Sample, chosen: Partial<Record<ImportColumn, number>>, known: Known): Columns {
  const { headers } = sample;
  const columns = describe(sample);
  const taken = new Set<number | undefined>(Object.values(chosen));
  const free = (): Column[] => columns.filter(({ number }) => !taken.has(number));
  const visible = (): Column[] => free().filter(({ isHidden }) => !isHidden);

  function pick(kind: ImportColumn, candidates: Column[]): number {
    const given = chosen[kind];
    if (given !== undefined) return given <= headers.length ? given : 0;
    const [first, ...others] = candidates;
    const rivals = others.filter(({ cells }) =>
      cells.some((cell, row) => cell.toLowerCase() !== first?.cells[row]?.toLowerCase()),
    );
    if (first && rivals.length > 0)
      throw fileError("AMBIGUOUS_COLUMN", {
        subjects: [first, ...rivals].map(({ text, number }) => `${number}: ${text}`),
        headers,
        column: kind,
      });
    taken.add(first?.number);
    return first?.number ?? 0;
  }

  const email = pick("email", emailCandidates(free()));
  if (!email) throw fileError("NO_EMAIL_COLUMN", { headers, column: "email" });
  const role = pick("role", roleCandidates(visible(), known));
  const department = pick("department", departmentCandidates(visible(), known));
  // Even a hidden one counts, since overlooking it would let a leaver in.
  const statuses =
    chosen.status === undefined
      ? free().filter((column) => isStatus(column, columns))
      : columns.filter(({ number }) => number === chosen.status);
  for (const { number } of statuses) taken.add(number);
  const isRemark = (column: Column): boolean =>
    chosen.status === undefined && !column.topic && !column.qualifier && column.values.some(tellsOfLeaving);
  const remarks = free()
    .filter(isRemark)
    .map(({ number }) => ({ column: number, kind: "remark" as const }));

  return {
    email,
    role,
    department,
    spareEmail: free().find((column) => column.topic === "login" && shareOf(column, isAddressCell) > 0.5)?.number ?? 0,
    ...nameColumns(visible(), !headers.some(Boolean)),
    ...(chosen.name !== undefined && { name: pick("name", []) }),
    statuses: [...statuses.map((column) => ({ column: column.number, kind: statusKindOf(column) })), ...remarks],
    hasRolesInStatus: !role && statuses.some((column) => shareOf(column, known.roleOf) > 0),
  };
}

export function usedColumns({ statuses, hasRolesInStatus, ...single }: Columns): number[] {
  const { name, firstName, lastName, ...others } = single;
  return [
    ...Object.values(others),
    ...(name ? [name] : [firstName, lastName]),
    ...statuses.map(({ column }) => column),
  ];
}
