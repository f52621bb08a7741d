// Which column is which, and what its values mean. `@` stands for `@example.com`, and `/` for a line's end.

import { languages } from "@repo/i18n";
import { beforeAll, expect, test } from "vitest";
import { translatorFor } from "../../lib/translators.ts";
import { addDepartment } from "../../testing/resources.ts";
import { makeTeam } from "../../testing/team.ts";

let team;
beforeAll(async () => {
  team = await makeTeam();
  await addDepartment(team);
});

async function preview(file, query = {}) {
  const text = file.replaceAll("@", "@example.com").replaceAll(" / ", "\n");
  return (await team.rest(team.owner, "POST", `/imports?${new URLSearchParams({ dryRun: true, ...query })}`, text))
    .body;
}

const outline = ({ rows, message }) =>
  message ??
  rows
    .map(({ email, action, role, code, department }) =>
      [email.split("@")[0], action === "invite" ? role : code, action === "invite" && department]
        .filter(Boolean)
        .join(" "),
    )
    .join(", ");

test.for([
  ["Chef,Wer,Stufe / boss@,a@,Admin", "a admin"],
  ["Reports to,Login,Permission level / boss@,a@,Admin", "a admin"],
  ["Personal email,E-Mail (Vorgesetzter),Work e-mail address / home@,boss@,a@", "a member"],
  ["上司のメール,メールアドレス,権限 / boss@,a@,管理者", "a admin"],
  ["a@,Al Ek,admin,Sales / b@,Bo Ek,member,Sales", "a admin Sales, b member Sales"],
  ["Email,Previous role,Role (new) / a@,Admin,Member", "a member"],
  ["Email,Job title,userType / a@,Administrator,Member", "a member"],
  ["Email,Team,Kind / a@,Admin,Admin / b@,Legal,Guest / c@,Admin,Guest", "a admin, b UNKNOWN_ROLE, c UNKNOWN_ROLE"],
  ["Email,User type / a@,Admin / b@,Member", "a admin, b member"],
  ["Email,Role,Department / a@,-,n/a / b@,NULL,—", "a member, b member"],
  ["Email,Role,Department / a@;b@,Admin,", "a SEVERAL_ADDRESSES"],
  ["Email,Name,Department / a@,Ek, Al, / b@,Bo,Sales", "a EXTRA_CELLS, b member Sales"],
  ["Email,Name / a@,Al, / b@,Bo,", "a member, b member"],
  ["Sent by,hr@ /  / Email,Name,Role / a@,Al,Admin", "hr ABOVE_HEADER, a admin"],
  [
    "Email,Role / a@,Admin / Role,Department,Mail / Admin,Sales,b@ / Email,Role / c@,Admin",
    "a admin, Mail NEW_HEADER, b admin Sales, Email REPEATED, c admin",
  ],
  ["Email / a@ / Email,E-mail / b@,c@", "a member, Email NEW_HEADER, b UNCLEAR_TABLE"],
  ["Name,Email,Reach by / Al,a@,Email / Bo,,Email / Cy,c@,Phone", "a member, INVALID_EMAIL, c member"],
  [
    'To: "Ek, Al" <a@>; Ek, Bo <b@>, c@ (Cy) / Cc: Di Ek d@ / nobody',
    "a member, b member, c member, d member, nobody INVALID_EMAIL",
  ],
  ["Email / Ek, Al <a@> / <b@>", "a member, b member"],
  ["Email / al ek@", "al ek INVALID_EMAIL"],

  [
    "Email,Employment status / a@,On leave / b@,Terminated (voluntary) / c@,Sabbatical / d@,Not terminated",
    "a member, b DEACTIVATED, c UNKNOWN_STATUS, d UNKNOWN_STATUS",
  ],
  ["Email,Contract / a@,Permanent / b@,Seasonal / c@,Terminated", "a member, b member, c DEACTIVATED"],
  ["Email,Deleted / a@, / b@,2020-02-02", "a member, b DEACTIVATED"],
  ["Email,Role / a@,Admin / Former staff / b@,Admin", "a admin, Former staff DEACTIVATED, b DEACTIVATED"],
  ["Email,Situation / a@,En poste / b@,Sortie", "a member, b DEACTIVATED"],
  ["Email,Konto gesperrt / a@,nein / b@,WAHR / c@,", "a member, b DEACTIVATED, c member"],
  ["Email,Is active? / a@,✓ / b@,0 / c@,", "a member, b DEACTIVATED, c UNKNOWN_STATUS"],
  ["Email,在籍状況 / a@,在籍中 / b@,退職済み", "a member, b DEACTIVATED"],
  ["البريد الإلكتروني,محظور / a@,لا / b@,نعم", "a member, b DEACTIVATED"],
  ["Email,Status,Sign-in blocked / a@,Active,False / b@,Active,True", "a member, b DEACTIVATED"],
  ["Email,MFA status,Sync enabled,Calendar,Marital status / a@,Disabled,False,Disabled,Separated", "a member"],
  [
    "Email,Termination date / a@, / b@,2019-03-01 / c@,31.12.2099 / d@,soon",
    "a member, b DEACTIVATED, c member, d UNKNOWN_STATUS",
  ],
  ["Correo,Ciudad,Estado / a@,Mérida,Yucatán", "a member"],
  ["Email,Status / a@,Active / a@,Terminated", "a CONFLICT, a CONFLICT"],
])("%s", async ([file, expected]) => {
  expect(outline(await preview(file))).toBe(expected);
});

test("each unknown value is told once, and the caller says what it means", async () => {
  const file =
    "Email,Role,Status / a@,Editor,Away / b@,editor,Active / c@,Guest,Active / d@,Lead,Garden / e@,Temp,Active / f@,Boss,Terminated";
  const { unknownValues } = await preview(file);
  expect(unknownValues.role.map(({ value, lines }) => `${value} ${lines}`)).toEqual([
    "Editor 2",
    "Guest 1",
    "Lead 1",
    "Temp 1",
  ]);
  expect(unknownValues.status.map(({ value }) => value)).toEqual(["Away", "Garden"]);

  const roleMap = JSON.stringify({ EDITOR: "admin", Guest: null, Temp: "" });
  const statusMap = JSON.stringify({ Away: "active", Garden: "inactive" });
  const mapped = await preview(file, { roleMap, statusMap });
  expect(outline(mapped)).toBe("a admin, b admin, c LEFT_OUT, d DEACTIVATED, e member, f DEACTIVATED");
  expect(mapped.unknownValues.status).toEqual(unknownValues.status);
  expect(
    outline(await preview("Email,Role / a@,Editor / b@,Boss", { roleMap: '{"Editor":"nothing","Boss":"owner"}' })),
  ).toBe("a UNKNOWN_ROLE, b OWNER_IMMUTABLE");
  expect((await preview(file, { statusMap: "{" })).message).toBe("statusMap: Expected a JSON object");
});

test.for(Object.keys(languages))("the template in %s is read", async (language) => {
  const { t } = await translatorFor(language);
  const header = t("import.templateHeader");
  expect((await preview(`${header} / a@${header.match(/[,;]/)}Al`)).columns).toEqual({
    email: 1,
    name: 2,
    role: 3,
    department: 4,
    status: 5,
  });
});

test("a suspended member is exported as such, and imports back unchanged but is not promoted", async () => {
  const own = await makeTeam();
  await own.call(own.owner, "members.update", { userId: own.member.userId, suspended: true });
  const { text } = await own.rest(own.owner, "GET", "/exports/members");
  expect(text).toMatch(/"Joined","Status"\r\n.*"Suspended"/s);
  const actions = async (file) =>
    (await own.rest(own.owner, "POST", "/imports", file)).body.rows.map(({ action }) => action);
  expect(await actions(text)).toEqual(Array(3).fill("unchanged"));
  expect(await actions(text.replace('"Member"', '"Admin"'))).toEqual(["unchanged", "skip", "unchanged"]);
});
