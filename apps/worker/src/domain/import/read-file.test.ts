import { strToU8, unzipSync, zipSync } from "fflate";
import { beforeAll, expect, test } from "vitest";
import writeExcelFile from "write-excel-file/universal";
import { verdict } from "../../testing/requests.ts";
import { makeTeam } from "../../testing/team.ts";

let team;
beforeAll(async () => {
  team = await makeTeam();
});
const preview = (file, query = "") => team.rest(team.owner, "POST", `/imports?dryRun=true${query}`, file);

const header = ["Email", "Name", "Role", "Department"];
const people = [
  ["zoe@example.com", "Zoë d’Arc", "Admin", "Qualité"],
  ["ib@example.com", 'Holm, Ib; "Ibbe"', "Member", "R&D"],
];
const expected = people.map(([email, name, role, department]) => ({
  email,
  name,
  role: role.toLowerCase(),
  department,
  action: "invite",
}));

const csv = (table = [header, ...people], delimiter = ",", end = "\n") =>
  table
    .map(
      (row) => row.map((cell) => (/[,;"]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell)).join(delimiter) + end,
    )
    .join("");
const utf16 = (text) => new Uint8Array(Uint16Array.from(text, (unit) => unit.charCodeAt(0)).buffer);
const bigEndian = (bytes) => bytes.map((_, index) => bytes[index ^ 1]);
const windows1252 = (text) => Uint8Array.from(text, (letter) => (letter === "’" ? 0x92 : letter.charCodeAt(0)));
const xlsx = async (sheets) => {
  const file = writeExcelFile(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data })));
  return new Uint8Array(await (await file.toBlob()).arrayBuffer());
};

test.for(
  Object.entries({
    "UTF-8": () => csv(),
    "a byte-order mark": () => `\ufeff${csv()}`,
    "UTF-16 with tabs": () => utf16(`\ufeff${csv(undefined, "\t", "\r\n")}`),
    "big-endian UTF-16": () => bigEndian(utf16(`\ufeff${csv()}`)),
    "UTF-16 without a mark": () => utf16(csv()),
    "Windows-1252 with semicolons": () => windows1252(csv(undefined, ";", "\r\n")),
    "decomposed accents": () => csv().normalize("NFD"),
    "CR line ends": () => csv(undefined, ",", "\r"),
    "no last line end": () => csv().trimEnd(),
    "a delimiter hint": () => `sep=;\n${csv(undefined, ";")}`,
    "headers in capitals": () => csv([header.map((name) => ` ${name.toUpperCase()} `), ...people]),
    "German headers": () => csv([["E-Mail-Adresse", "Name", "Rolle", "Abteilung"], ...people]),
    "Japanese headers": () => csv([["メールアドレス", "氏名", "ロール", "部署"], ...people]),
    "columns in another order": () => csv([header, ...people].map((row) => row.toReversed())),
    "a title and blank rows": () =>
      csv([["Staff, as of May"], [], header, ["", "", "", ""], people[0], [], people[1], ["", "", ""]]),
    xlsx: () => xlsx({ Notes: [["Read me"]], Staff: [["Staff"], [], header, ...people] }),
  }),
)("reads the same list with %s", async ([, file]) => {
  expect((await preview(await file())).body.rows).toMatchObject(expected);
});

test("line numbers are the file's own", async () => {
  const { body } = await preview('Title\n\nEmail,Name\na@example.com,"Two\nlines"\n\nb@example.com,B');
  expect(body.rows.map(({ line }) => line)).toEqual([4, 7]);
});

const cyrillic = Uint8Array.from([...strToU8("Email,Name\na@example.com,"), 0xc8, 0xe2, 0xe0, 0xed]);
const twoSheets = () => xlsx({ One: [header, people[0]], Two: [header, people[1]] });

test.for([
  ["ENCODING", () => cyrillic, "&encoding=windows-1251", { name: "Иван" }],
  [
    "ENCODING",
    () => windows1252("Email,Name\na@example.com,Ay\xfee Y\xfdlmaz Novotn\xfd \xe1"),
    "&encoding=windows-1254",
    { name: "Ayşe Yılmaz Novotnı á" },
  ],
  ["AMBIGUOUS_COLUMN", () => "Email,Role,Access\na@example.com,Member,Admin", "&roleColumn=3", { role: "admin" }],
  [
    "AMBIGUOUS_COLUMN",
    () => "a@example.com,boss@example.com\nb@example.com,boss@example.com",
    "&emailColumn=1",
    { email: "a@example.com" },
  ],
  ["AMBIGUOUS_COLUMN", () => "Email,E-mail\na@example.com,b@example.com", "&emailColumn=2", { email: "b@example.com" }],
  ["NO_EMAIL_COLUMN", () => "Who,Email (manager)\nAl,a@example.com", "&emailColumn=2", { email: "a@example.com" }],
  ["AMBIGUOUS_SHEET", twoSheets, "&sheet=Two", { email: "ib@example.com" }],
])("%s is asked about, not guessed", async ([cause, file, answer, row]) => {
  expect((await preview(await file())).body).toMatchObject({ code: "INVALID_FILE", data: { cause } });
  expect((await preview(await file(), answer)).body.rows[0]).toMatchObject(row);
});

async function xlsxWithSheet(xml) {
  return zipSync({ ...unzipSync(await xlsx({ One: [header] })), "xl/worksheets/sheet1.xml": xml }, { level: 1 });
}

test.for([
  ["EMPTY", () => "\n\n"],
  ["UNSUPPORTED", () => Uint8Array.from([0xd0, 0xcf, 0x11, 0xe0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8])],
  ["UNSUPPORTED", async () => (await twoSheets()).slice(0, 900)],
  ["QUOTES", () => 'Email,Name\na@example.com,"Al\nb@example.com,Bo'],
  ["QUOTES", () => 'Name,Email\n"Al,a@example.com\nBo,b@example.com\nCy",c@example.com'],
  ["TOO_MANY_ROWS", () => `Email\n${"a@example.com\n".repeat(10_001)}`],
  ["TOO_LARGE", () => xlsxWithSheet(new Uint8Array(31 * 2 ** 20))],
  [
    "TOO_LARGE",
    () =>
      xlsxWithSheet(
        strToU8('<worksheet><sheetData><row r="1048576"><c r="XFD1048576"><v>1</v></c></row></sheetData></worksheet>'),
      ),
  ],
])("%s is refused by name", async ([cause, file]) => {
  expect((await preview(await file())).body).toMatchObject({ code: "INVALID_FILE", data: { cause } });
});

test("a file of more than 5 MB is refused", async () => {
  expect(verdict(await preview("x".repeat(5 * 2 ** 20 + 1)))).toBe("413 PAYLOAD_TOO_LARGE");
});

test.for([
  ["JSON", () => '[{ "email": "a@example.com" }]'],
  ["vCard", () => "BEGIN:VCARD\nEMAIL:a@example.com\nEND:VCARD"],
  ["HTML", () => "<table><tr><td>a@example.com</td></tr></table>"],
  ["XML", () => utf16('\ufeff<?xml version="1.0"?><Workbook/>')],
  ["OpenDocument", () => zipSync({ "content.xml": strToU8("<a/>") })],
  ["a NUL character in line 2", () => "Email,Name,Role\na@example.com,Al\0,Member"],
])("%s is named as what we do not read", async ([name, file]) => {
  expect((await preview(file())).body.data).toEqual({ cause: "UNSUPPORTED", subjects: [name] });
});

test.for([
  [
    "windows-1252",
    "Søren Müller-Lefèvre Gonçalves Núñez Zoë João Benoît",
    "S\xf8ren M\xfcller-Lef\xe8vre Gon\xe7alves N\xfa\xf1ez Zo\xeb Jo\xe3o Beno\xeet",
  ],
  ["windows-1250", "Łukasz Wiśniewski", "\xa3ukasz Wi\x9cniewski"],
  ["windows-1250", "Dvořák Šťastný", "Dvo\xf8\xe1k \x8a\x9dastn\xfd"],
  ["windows-1254", "İpek Doğan", "\xddpek Do\xf0an"],
  ["windows-1257", "Jānis Bērziņš", "J\xe2nis B\xe7rzi\xf2\xf0"],
])("%s is told by its spelling: %s", async ([guessedEncoding, name, bytes]) => {
  const { body } = await preview(windows1252(`Email,Name\na@example.com,${bytes}`));
  expect(body).toMatchObject({ guessedEncoding, rows: [{ name }] });
});

const text = (value) => `<c t="inlineStr"><is><t>${value}</t></is></c>`;
const row = (cells, attributes = "") =>
  `<row ${attributes}>${cells.map((cell) => (cell.startsWith("<") ? cell : text(cell))).join("")}</row>`;

test("a workbook is read as it looks", async () => {
  const relation = (id, type, target) => `<Relationship Id="${id}" Type="x/${type}" Target="${target}"/>`;
  const parts = {
    "xl/workbook.xml":
      '<workbook><sheet name="Old" state="hidden" r:id="a"/><sheet name="Chart" r:id="b"/><sheet name="Now" r:id="c"/></workbook>',
    "xl/_rels/workbook.xml.rels": `<r>${relation("a", "worksheet", "a.xml")}${relation("b", "chartsheet", "b.xml")}${relation("c", "worksheet", "c.xml")}${relation("d", "styles", "d.xml")}</r>`,
    "xl/a.xml": `<w>${row(["Email"])}${row(["old@example.com"])}</w>`,
    "xl/b.xml": "<chartsheet/>",
    "xl/c.xml": `<w><col min="4" max="4" hidden="1"/>${[
      row(["Who", "Role", "Department", "Access"]),
      row(["a@example.com", "Admin", '<c s="1"><v>72</v></c>', "Member"]),
      row(["b@example.com", "<c/>", '<c t="e"><v>#REF!</v></c>', "Member", "A note"]),
      row(["c@example.com", '<c t="e"><v>#N/A</v></c>']),
      row(["d@example.com", "<c><f>A1</f></c>"]),
      row(["e@example.com", "Admin"], 'hidden="1"'),
    ].join("")}<mergeCell ref="B2:B3"/></w>`,
    "xl/d.xml": '<s><numFmt numFmtId="170" formatCode="000"/><cellXfs><xf/><xf numFmtId="170"/></cellXfs></s>',
  };
  const file = zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
  expect((await preview(file)).body).toMatchObject({
    sheet: "Now",
    sheets: ["Old", "Now"],
    hiddenRows: 1,
    ignoredColumns: [4, 5],
    rows: [
      { role: "admin", department: "072" },
      { role: "admin", department: null, action: "invite" },
      { code: "UNKNOWN_ROLE" },
      { code: "UNKNOWN_ROLE" },
      { code: "HIDDEN_ROW" },
    ],
  });
  expect((await preview(file, "&includeHidden=true")).body.rows.at(-1).action).toBe("invite");
  expect((await preview(file, "&sheet=Old")).body.rows).toMatchObject([{ email: "old@example.com" }]);
});
