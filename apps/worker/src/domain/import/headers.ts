import { type ImportColumn, importColumns } from "@repo/contract";
import { fold } from "../../lib/fold.ts";
import { fileError } from "./file-error.ts";

/** Without case, accents, spaces, punctuation or a note in brackets. */
export function wordKey(text: string): string {
  return fold(text).replace(/\[.*?\]|\(.*?\)|[^\p{L}\p{N}]/gu, "");
}

/** Each inner list outranks the next. Two headers of one rank are ambiguous. */
const names = {
  email: [
    [
      "email",
      "emails",
      "email address",
      "mail",
      "primary email",
      "work email",
      "user email",
      "e-mail-adresse",
      "mailadresse",
      "correo",
      "correo electrónico",
      "dirección de correo electrónico",
      "adresse e-mail",
      "adresse mail",
      "adresse électronique",
      "courriel",
      "メール",
      "メールアドレス",
      "Eメール",
      "البريد الإلكتروني",
      "بريد إلكتروني",
      "البريد",
    ],
    ["userPrincipalName"],
  ],
  name: [
    ["full name", "vollständiger Name", "nombre completo", "nom complet", "氏名", "الاسم الكامل"],
    ["name", "nombre", "nom", "名前", "الاسم"],
    ["display name", "Anzeigename", "表示名"],
  ],
  role: [["role", "Rolle", "rol", "ロール", "役割", "الدور", "دور"]],
  department: [
    ["department", "dept", "Abteilung", "departamento", "département", "service", "部署", "部門", "القسم", "قسم"],
  ],
  status: [["accountEnabled"], ["status", "estado", "statut", "ステータス", "状態", "الحالة"]],
  firstName: [["first name", "given name", "Vorname", "prénom", "名", "الاسم الأول"]],
  lastName: [
    ["last name", "surname", "family name", "Nachname", "apellido", "apellidos", "nom de famille", "姓", "اسم العائلة"],
  ],
};

type Kind = keyof typeof names;

const ranks = new Map(
  Object.entries(names).flatMap(([kind, lists]) =>
    lists.flatMap((list, rank) => list.map((name) => [wordKey(name), { kind: kind as Kind, rank }] as const)),
  ),
);

export function isHeaderRow(cells: string[]): boolean {
  return cells.some((cell) => ranks.get(wordKey(cell))?.kind === "email");
}

export function knownHeaders(cells: string[]): number {
  return cells.filter((cell) => ranks.has(wordKey(cell))).length;
}

/** Counted from 1; 0 is none. `spareEmail` stands in where the e-mail cell is empty. */
export type Columns = Record<Kind | "spareEmail", number>;

export function chooseColumns(headers: string[], chosen: Partial<Record<ImportColumn, number>>): Columns {
  const found = headers.map((header, index) => ({ header, column: index + 1, ...ranks.get(wordKey(header)) }));
  const ranked = (kind: Kind): typeof found =>
    found.filter((each) => each.kind === kind).sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0));

  function pick(kind: Kind): number {
    const given = importColumns.some((column) => column === kind) ? chosen[kind as ImportColumn] : undefined;
    if (given !== undefined) return given <= headers.length ? given : 0;
    const [best, ...others] = ranked(kind);
    const rivals = others.filter(({ rank }) => rank === best?.rank);
    if (best && rivals.length > 0)
      throw fileError("AMBIGUOUS_COLUMN", {
        subjects: [best, ...rivals].map(({ header, column }) => `${column}: ${header}`),
        headers,
      });
    return best?.column ?? 0;
  }
  const columns = Object.fromEntries(Object.keys(names).map((kind) => [kind, pick(kind as Kind)])) as Record<
    Kind,
    number
  >;
  if (!columns.email) throw fileError("NO_EMAIL_COLUMN", { headers });
  return { ...columns, spareEmail: ranked("email").find(({ rank }) => rank === 1)?.column ?? 0 };
}
