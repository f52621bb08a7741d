import { emailAddress, limits } from "@repo/contract";
import { type Language, languages, lookUp } from "@repo/i18n";
import { comparableName, type Department, type ImportLine, type Role } from "@repo/policy";
import { translatorFor } from "../../lib/translators.ts";
import { isHeaderRow, wordKey } from "./headers.ts";
import type { Table } from "./read-file.ts";

export const lineProblems = {
  DEACTIVATED: { action: "skip", reason: "The account is deactivated." },
  BOT: { action: "skip", reason: "It is a bot." },
  REPEATED: { action: "skip", reason: "It repeats an earlier line." },
  INVALID_EMAIL: { action: "error", reason: "This is not an e-mail address." },
  UNKNOWN_ROLE: { action: "error", reason: "There is no such role." },
  CONFLICT: { action: "error", reason: "Another line says something else about this person." },
  EXTRA_CELLS: {
    action: "error",
    reason: "The line has more cells than the header: a delimiter inside a value needs quotation marks.",
  },
  INVALID_DEPARTMENT: {
    action: "error",
    reason: "The department is longer than 200 characters, or has a line break or control character.",
  },
} as const;

export interface PersonInFile extends ImportLine {
  line: number;
  name: string | null;
  problem?: keyof typeof lineProblems | undefined;
}

const keys = (words: string): Set<string> => new Set(words.split(",").map(wordKey));
const deactivated = keys(
  "false,no,0,deactivated,disabled,inactive,suspended,archived,deleted,falsch,nein,deaktiviert,inaktiv,gesperrt,falso,desactivado,inactivo,suspendido,faux,non,désactivé,inactif,suspendu,無効,停止,معطل,غير نشط,موقوف",
);
const active = keys("true,yes,1,active,enabled,invited,wahr,ja,aktiv,verdadero,sí,activo,vrai,oui,actif,有効,نشط");

const otherRoleNames = {
  owner: ["primary owner", "workspace owner", "Eigentümer", "Besitzer"],
  admin: [
    "administrator",
    "workspace admin",
    "Administratorin",
    "administrador",
    "administradora",
    "administrateur",
    "administratrice",
    "مدير",
    "مشرف",
  ],
  member: ["full member", "regular member"],
};

/** A role's own label wins, then its key, then the built-in roles' names in any language. */
async function roleNames(roles: readonly Role[]): Promise<Map<string, string>> {
  const translated: [string, string][] = [];
  for (const language of Object.keys(languages) as Language[]) {
    const { t } = await translatorFor(language);
    for (const { key } of roles) translated.push([lookUp(t, `role.${key}`) ?? key, key]);
  }
  const names = [
    ...Object.entries(otherRoleNames).flatMap(([key, list]) => list.map((name) => [name, key] as const)),
    ...translated,
    ...roles.map(({ key }) => [key, key] as const),
    ...roles.map(({ key, label }) => [label, key] as const),
  ];
  return new Map(names.map(([name, key]) => [comparableName(name), key]));
}

/** Takes off the apostrophe that an export puts before what a spreadsheet would run. */
const unguarded = (text: string): string => text.replace(/^'(?=[=+\-@\t\r＝＋－＠])/, "").trim();

function markRepeats(people: PersonInFile[]): void {
  for (const [first, ...repeats] of Map.groupBy(
    people.filter(({ problem }) => !problem || problem === "UNKNOWN_ROLE"),
    ({ email }) => email,
  ).values()) {
    if (!first || repeats.length === 0) continue;
    const all = [first, ...repeats];
    const said = (field: "role" | "department"): string[] => all.flatMap((person) => person[field] ?? []);
    const disagree = (["role", "department"] as const).some(
      (field) => new Set(said(field).map(comparableName)).size > 1,
    );
    const unknownRole = all.some(({ problem }) => problem);
    for (const person of all)
      person.problem = disagree ? "CONFLICT" : unknownRole ? "UNKNOWN_ROLE" : person === first ? undefined : "REPEATED";
    if (!disagree) Object.assign(first, { role: said("role")[0], department: said("department")[0] });
  }
}

export async function readPeople(
  { headers, columns, rows }: Table,
  roles: readonly Role[],
  departments: Department[],
): Promise<PersonInFile[]> {
  const roleKeys = await roleNames(roles);
  const departmentNames = new Set(departments.map(({ name }) => comparableName(name)));
  const people = rows.map(({ line, cells }): PersonInFile => {
    const raw = (column: number): string =>
      (cells[column - 1] ?? "")
        .normalize("NFC")
        .replace(/[\u200b\u200e\u200f\u2060\u00ad]/g, "")
        .trim();
    const address = unguarded(raw(columns.email) || raw(columns.spareEmail))
      .normalize("NFKC")
      .replace(/^mailto:|^.*<(?=.+>$)|>$/gi, "");
    const email = emailAddress.safeParse(address).data;
    const status = wordKey(raw(columns.status));
    // Slack has the role in its status column.
    const statusIsRole =
      !columns.role && status !== "" && !active.has(status) && !deactivated.has(status) && status !== "bot";
    const roleText = raw(statusIsRole ? columns.status : columns.role);
    const role = roleKeys.get(comparableName(roleText)) ?? roleKeys.get(comparableName(unguarded(roleText)));
    const isKnown = departmentNames.has(comparableName(raw(columns.department)));
    const department = isKnown ? raw(columns.department) : unguarded(raw(columns.department));

    const problems = {
      REPEATED: !email && isHeaderRow([address]),
      EXTRA_CELLS: cells.slice(headers.length).some((cell) => cell.trim()),
      DEACTIVATED: deactivated.has(status),
      BOT: status === "bot",
      INVALID_EMAIL: !email,
      INVALID_DEPARTMENT: !isKnown && (department.length > limits.nameLength || /[\p{Cc}\ufffd]/u.test(department)),
      UNKNOWN_ROLE: roleText !== "" && !role,
    };
    return {
      line,
      email: email ?? address.slice(0, 320),
      name:
        (unguarded(raw(columns.name)) || `${raw(columns.firstName)} ${raw(columns.lastName)}`.trim()).slice(
          0,
          limits.nameLength,
        ) || null,
      role: role ?? (roleText.slice(0, limits.nameLength) || undefined),
      department: department.slice(0, limits.nameLength) || undefined,
      problem: (Object.keys(problems) as (keyof typeof problems)[]).find((problem) => problems[problem]),
    };
  });
  markRepeats(people);
  return people;
}
