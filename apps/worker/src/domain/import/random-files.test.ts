import { env } from "cloudflare:workers";
import { strToU8, unzipSync, zipSync } from "fflate";
import { beforeAll, expect, test } from "vitest";
import writeExcelFile from "write-excel-file/universal";
import { seeded } from "../../testing/model/random.ts";
import { makeTeam } from "../../testing/team.ts";

let team;
beforeAll(async () => {
  team = await makeTeam();
});

const preview = (file) => team.rest(team.owner, "POST", "/imports?dryRun=true", file);

function randomPeople({ pick, next, chance }) {
  return Array.from({ length: 2 + Math.floor(next() * 6) }, (_, number) => ({
    email: `p${number}@example.com`,
    name: pick(["Zoë d’Arc", "Holm, Ib", 'Al "Big" Ek', "佐藤 花子", "ليلى الحسن", "Mail Rolle"]),
    role: pick(["admin", "member"]),
    department: pick(["Qualité", "R&D; Labs", "営業"]),
    isGone: chance(0.3),
  }));
}

/** Each is a header and how a person's cell is written. */
function randomColumns({ pick, chance }) {
  const roleNames = pick([
    ["Admin", "Member"],
    ["ADMINISTRATOR", "mitglied"],
    ["管理者", "メンバー"],
    ["مسؤول", "عضو"],
  ]);
  const [statusHeader, here, gone] = pick([
    ["Status", "Active", "Terminated"],
    ["Statut du compte", "Actif", "Désactivé"],
    ["Stand", "aktiv", "ausgeschieden"],
    ["Estado", "Alta", "Baja"],
    ["Enabled", "TRUE", "FALSE"],
    ["Blocked", "no", "yes"],
    ["無効", "", "はい"],
    ["Austrittsdatum", "", "01.02.2020"],
  ]);
  const address = pick([
    ({ email }) => email,
    ({ email }) => ` ${email.toUpperCase()} `,
    ({ email }) => `Some One <${email}>`,
  ]);
  const decoys = [
    ["Email (manager)", () => "boss@example.com"],
    ["Recovery email", ({ email }) => `home.${email}`],
    ["Role (old)", () => "Admin"],
    ["2FA enabled", () => "No"],
    ["Preferred contact", () => "Email"],
    ["Job title", () => "Administrator"],
    ["No.", () => "1"],
    ["Notes", () => "Two\nlines"],
  ];
  return [
    [
      pick(["Email", "E-Mail-Adresse", "Employee email", "primary_email_address", "メールアドレス", "Kontakt", "User"]),
      address,
    ],
    [pick(["Name", "Nom complet", "氏名"]), ({ name }) => name],
    [
      pick(["Role", "Roles", "User Role", "Benutzerrolle", "Stufe", "الدور"]),
      ({ role }) => roleNames[role === "admin" ? 0 : 1],
    ],
    [pick(["Department", "Abteilung", "部署"]), ({ department }) => department],
    [statusHeader, ({ isGone }) => (isGone ? gone : here)],
    ...decoys.filter(() => chance(0.3)),
  ];
}

async function randomFile(random, people) {
  const { pick, chance, next } = random;
  const columns = randomColumns(random)
    .map((column) => [next(), column])
    .sort(([one], [other]) => one - other)
    .map(([, column]) => column);
  const rows = people.flatMap((person) => [columns.map(([, write]) => write(person)), ...(chance(0.1) ? [[""]] : [])]);
  const table = [...(chance(0.3) ? [["Staff list, May"], [""]] : []), columns.map(([header]) => header), ...rows];
  if (chance(0.3)) {
    const sheets = [
      { sheet: "About", data: [["Ask HR"]] },
      { sheet: "People", data: table },
    ];
    return new Uint8Array(await (await writeExcelFile(sheets).toBlob()).arrayBuffer());
  }
  const [delimiter, quotesAll] = [pick([",", ";", "\t", "|"]), chance(0.3)];
  const quoted = (cell) =>
    quotesAll || /["\n]/.test(cell) || cell.includes(delimiter) ? `"${cell.replaceAll('"', '""')}"` : cell;
  const text = pick(["", "\ufeff"]) + table.map((row) => row.map(quoted).join(delimiter)).join(pick(["\n", "\r\n"]));
  return chance(0.2)
    ? new Uint8Array(Uint16Array.from(`\ufeff${text}`, (unit) => unit.charCodeAt(0)).buffer)
    : strToU8(text);
}

function damaged({ next, pick }, bytes) {
  const at = Math.floor(next() * bytes.length);
  const scrap = strToU8(pick(['"', "\n", ",", "\0", "<", "@", '<c r="1"/>', '<row r="-1">', "</row>", "Email,"]));
  return pick([
    bytes.slice(0, at),
    Uint8Array.from([...bytes.slice(0, at), ...scrap, ...bytes.slice(at + 3)]),
    bytes.with(at, 0xf8),
  ]);
}

function damagedWithin(random, file) {
  if (file[0] !== 0x50 || file[1] !== 0x4b || random.chance(0.3)) return damaged(random, file);
  const parts = unzipSync(file);
  const name = random.pick(Object.keys(parts));
  return zipSync({ ...parts, [name]: damaged(random, parts[name]) });
}

test("a random list in a random shape is read rightly or refused with a cause, and a damaged one is no fault of ours", async () => {
  const random = seeded(env.MODEL_SEED);
  let refused = 0;
  for (let turn = 0; turn < 200; turn++) {
    const people = randomPeople(random);
    const file = await randomFile(random, people);
    const { body } = await preview(file);
    const expected = people.map(({ isGone, email, ...rest }) =>
      isGone ? { email, action: "skip" } : { email, ...rest, action: "invite" },
    );
    if (body.data?.cause) refused++;
    else
      expect(
        body.rows,
        `${JSON.stringify(body.headers)} ${new TextDecoder().decode(file).slice(0, 600)}`,
      ).toMatchObject(expected);

    const broken = await preview(damagedWithin(random, file));
    expect(broken.status === 200 || broken.body.code === "INVALID_FILE", broken.text).toBe(true);
  }
  expect(refused).toBeLessThan(10);
});
