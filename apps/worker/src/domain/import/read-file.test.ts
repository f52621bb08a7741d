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
  ["AMBIGUOUS_COLUMN", () => "Email,E-mail\na@example.com,b@example.com", "&emailColumn=2", { email: "b@example.com" }],
  ["NO_EMAIL_COLUMN", () => "Who,Contact\nAl,a@example.com", "&emailColumn=2", { email: "a@example.com" }],
  ["AMBIGUOUS_SHEET", twoSheets, "&sheet=Two", { email: "ib@example.com" }],
])("%s is asked about, not guessed", async ([cause, file, answer, row]) => {
  expect((await preview(await file())).body).toMatchObject({ code: "INVALID_FILE", data: { cause } });
  expect((await preview(await file(), answer)).body.rows).toMatchObject([row]);
});

async function xlsxWithSheet(xml) {
  return zipSync({ ...unzipSync(await xlsx({ One: [header] })), "xl/worksheets/sheet1.xml": xml }, { level: 1 });
}

test.for([
  ["EMPTY", () => "\n\n"],
  ["UNSUPPORTED", () => Uint8Array.from([0xd0, 0xcf, 0x11, 0xe0, 0, 0, 1, 2, 3, 4, 5, 6, 7, 8])],
  ["UNSUPPORTED", async () => (await twoSheets()).slice(0, 900)],
  ["QUOTES", () => 'Email,Name\na@example.com,"Al\nb@example.com,Bo'],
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
