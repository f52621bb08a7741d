import { emailAddress, type Inputs, limits } from "@repo/contract";
import { comparableName, type ImportLine } from "@repo/policy";
import { cleanCell, isPlaceholder, isSpreadsheetError, readAddressCell } from "./cells.ts";
import type { Columns, Known } from "./columns.ts";
import type { LineProblem } from "./line-problems.ts";
import type { FileLine } from "./read-file.ts";
import { readStatus, type Status, type StatusKind } from "./status-words.ts";

type Input = Pick<Inputs["imports"]["run"], "roleMap" | "statusMap">;

export interface PersonInFile extends ImportLine {
  line: number;
  name: string | null;
  problem?: LineProblem | undefined;
  /** Its values that mean nothing to us, whether or not the caller has said what they mean. */
  unknown: { role?: string; status?: string[] };
}

/** Takes off the apostrophe that an export puts before what a spreadsheet would run. */
const unguarded = (text: string): string => text.replace(/^'(?=[=+\-@\t\r＝＋－＠])/, "").trim();

const short = (text: string): string => text.slice(0, limits.nameLength).toWellFormed();

function byComparableName<Value>(map: Record<string, Value> = {}): Map<string, Value> {
  return new Map(Object.entries(map).map(([text, meaning]) => [comparableName(text), meaning]));
}

function markRepeats(people: PersonInFile[]): void {
  const speaks = ({ problem }: PersonInFile): boolean =>
    !problem || ["UNKNOWN_ROLE", "UNKNOWN_STATUS", "DEACTIVATED"].includes(problem);
  for (const all of Map.groupBy(people.filter(speaks), ({ email }) => email).values()) {
    const [first] = all;
    const gone = all.filter(({ problem }) => problem === "DEACTIVATED");
    if (!first || all.length === 1 || gone.length === all.length) continue;
    const said = (field: "role" | "department"): string[] => all.flatMap((person) => person[field] ?? []);
    const disagree =
      gone.length > 0 ||
      (["role", "department"] as const).some((field) => new Set(said(field).map(comparableName)).size > 1);
    const shared = disagree ? "CONFLICT" : all.find(({ problem }) => problem)?.problem;
    for (const person of all) person.problem = shared ?? (person === first ? undefined : "REPEATED");
    if (!disagree) Object.assign(first, { role: said("role")[0], department: said("department")[0] });
  }
}

/** A list repeats a few words thousands of times. */
function remembering<Value>(read: (text: string) => Value): (text: string) => Value {
  const answers = new Map<string, Value>();
  return (text) => {
    if (!answers.has(text)) answers.set(text, read(text));
    return answers.get(text) as Value;
  };
}

class LineReader {
  readonly #known: Known;
  readonly #roleMap: Map<string, string | null>;
  readonly #statusMap: Map<string, Status>;
  readonly #statusOf = remembering((kind) => remembering((text) => readStatus(text, kind as StatusKind)));

  constructor(known: Known, { roleMap, statusMap }: Input) {
    this.#known = { roleOf: remembering(known.roleOf), isDepartment: remembering(known.isDepartment) };
    this.#roleMap = byComparableName(roleMap);
    this.#statusMap = byComparableName(statusMap);
  }

  #readStatuses(
    cell: (column: number) => string,
    columns: Columns,
  ): { said: Status[]; unknown: string[]; roleText: string } {
    const read = { said: [] as Status[], unknown: [] as string[], roleText: "" };
    for (const { column, kind } of columns.statuses) {
      const text = isPlaceholder(cell(column)) && cell(column) !== "?" ? "" : short(cell(column));
      const status = this.#statusOf(kind)(text);
      const isRole =
        status === "unknown" && kind === "status" && (columns.hasRolesInStatus || this.#known.roleOf(text));
      if (isRole) read.roleText = text;
      else if (status === "unknown") read.unknown.push(text);
      read.said.push(this.#statusMap.get(comparableName(text)) ?? (isRole ? "active" : status));
    }
    return read;
  }

  #readRole(cell: string): { role: string | undefined; problem?: LineProblem; unknown?: string } {
    const text = short(cell);
    const own = this.#known.roleOf(cell);
    const isBlank = !own && isPlaceholder(text) && text !== "?";
    const unknown = own || isBlank ? undefined : text;
    const mapped = this.#roleMap.get(comparableName(text));
    if (mapped === null) return { role: undefined, problem: "LEFT_OUT", unknown };
    const role = mapped === undefined ? own : this.#known.roleOf(mapped);
    if (role || mapped === "" || (isBlank && mapped === undefined)) return { role, unknown };
    return { role: text, problem: "UNKNOWN_ROLE", unknown };
  }

  #readDepartment(cell: string): { department: string | undefined; problem?: LineProblem } {
    if (this.#known.isDepartment(cell)) return { department: cell };
    if (isPlaceholder(cell) || isSpreadsheetError(cell)) return { department: undefined };
    const name = unguarded(cell);
    const isValid = name.length <= limits.nameLength && name.isWellFormed() && !/[\p{Cc}\ufffd]/u.test(name);
    return { department: short(name), ...(!isValid && { problem: "INVALID_DEPARTMENT" }) };
  }

  read({ line, columns, cells, problem }: FileLine): PersonInFile {
    if (!columns)
      return {
        line,
        email: short(cleanCell(cells[0])),
        name: null,
        role: undefined,
        department: undefined,
        problem,
        unknown: {},
      };
    // Some exports put an apostrophe before every value.
    const isMarked = /^\s*'[^=+\-@].*[^']$/.test(cells[columns.email - 1] ?? "");
    const cell = (column: number): string =>
      cleanCell(isMarked ? cells[column - 1]?.replace(/^'/, "") : cells[column - 1]);

    const { address, name: shownName } = readAddressCell(cell(columns.email) || cell(columns.spareEmail));
    const email = emailAddress.safeParse(address).data;
    const statuses = this.#readStatuses(cell, columns);
    const { role, ...ofRole } = this.#readRole(columns.role ? cell(columns.role) : statuses.roleText);
    const { department, ...ofDepartment } = this.#readDepartment(cell(columns.department));
    const name =
      unguarded(cell(columns.name)) || `${cell(columns.firstName)} ${cell(columns.lastName)}`.trim() || shownName;

    const ending = statuses.said.includes("inactive")
      ? "DEACTIVATED"
      : statuses.said.includes("bot")
        ? "BOT"
        : undefined;
    const ofAddress = email
      ? undefined
      : /@.*@/s.test(address) && /[\s,;/]/.test(address)
        ? "SEVERAL_ADDRESSES"
        : "INVALID_EMAIL";
    const settled = problem ?? ending ?? ofAddress;
    const ofStatus = statuses.said.includes("unknown") ? "UNKNOWN_STATUS" : undefined;
    // There is no need to ask about the values of a line that is left out anyway.
    const isMoot = settled && !statuses.unknown.some((text) => this.#statusMap.has(comparableName(text)));
    return {
      line,
      role,
      department,
      email: email ?? address.slice(0, 320).toWellFormed(),
      name: short(name) || null,
      problem: settled ?? ofDepartment.problem ?? ofStatus ?? ofRole.problem,
      unknown: { role: settled ? undefined : ofRole.unknown, status: isMoot ? [] : statuses.unknown },
    };
  }
}

export function readPeople(lines: FileLine[], known: Known, input: Input): PersonInFile[] {
  const reader = new LineReader(known, input);
  const people = lines.map((line) => reader.read(line));
  markRepeats(people);
  return people;
}

/** Each distinct value once, the commonest first. */
export function unknownValuesIn(people: PersonInFile[], column: "role" | "status"): { value: string; lines: number }[] {
  const values = people.flatMap(({ unknown }) => unknown[column] ?? []);
  return [...Map.groupBy(values, comparableName).values()]
    .map((alike) => ({ value: alike[0] ?? "", lines: alike.length }))
    .sort((one, other) => other.lines - one.lines)
    .slice(0, limits.importValues);
}
