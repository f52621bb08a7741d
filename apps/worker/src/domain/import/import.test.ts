import { expect, test } from "vitest";
import { isCommit, skipNotices, unfollowed, watching } from "../../testing/d1.ts";
import { invite, pendingOf } from "../../testing/invitations.ts";
import { addDepartment, addRole } from "../../testing/resources.ts";
import { makeTeam, rows, snapshot } from "../../testing/team.ts";

const run = (team, lines, query = "", options) =>
  team.rest(team.admin, "POST", `/imports${query}`, lines.join("\n"), options);
const verdicts = ({ body }) => body.rows.map(({ action, code }) => [action, code].filter(Boolean).join(" "));

test("the preview saves nothing, the run does what it said, and a second run changes nothing", async () => {
  const team = await makeTeam({ owner: "owner", second: "owner", admin: "admin", member: "member" });
  const lines = {
    "New@Example.com,,Legal,": "invite NEW_DEPARTMENT",
    "new@example.com,,,": "skip REPEATED",
    [`${team.member.email},administrateur,,`]: "change",
    [`${team.owner.email},Owner,,`]: "unchanged",
    [`${team.second.email},Member,,`]: "error OWNER_IMMUTABLE",
    "boss@example.com,Owner,,": "error OWNER_IMMUTABLE",
    [`${team.admin.email},Member,,`]: "error SELF_CHANGE",
    "nobody,Member,,": "error INVALID_EMAIL",
    "wiz@example.com,Wizard,,": "error UNKNOWN_ROLE",
    "two@example.com,Admin,,": "error CONFLICT",
    "two@example.com,Member,,": "error CONFLICT",
    "gone@example.com,,,Deactivated": "skip DEACTIVATED",
    "bot@example.com,,,Bot": "skip BOT",
    "wide@example.com,,Sales,,East": "error EXTRA_CELLS",
    [`long@example.com,,${"x".repeat(201)},`]: "error INVALID_DEPARTMENT",
  };
  const file = ["Email,Role,Department,Status", ...Object.keys(lines)];
  const before = await snapshot(team);
  expect(verdicts(await run(team, file, "?dryRun=true"))).toEqual(Object.values(lines));
  expect(await snapshot(team)).toEqual(before);

  expect(verdicts(await run(team, file))).toEqual(Object.values(lines));
  expect(await pendingOf(team)).toMatchObject([{ email: "new@example.com", role: "member" }]);
  expect((await team.stored(team.member)).role).toBe("admin");
  const after = await snapshot(team);
  expect(verdicts(await run(team, file)).slice(0, 3)).toEqual(["unchanged", "skip REPEATED", "unchanged"]);
  // The last table is the trail, which has the denied lines once more.
  expect((await snapshot(team)).slice(0, -1)).toEqual(after.slice(0, -1));
});

test("someone whose inviter the same file demotes is invited anew", async () => {
  const team = await makeTeam({ owner: "owner", admin: "admin", sender: "admin" });
  await invite(team, team.sender, { email: "pat@example.com" });
  const file = ["Email,Role", "pat@example.com,Member", `${team.sender.email},Member`];
  expect(verdicts(await run(team, file))).toEqual(["invite", "change"]);
  expect(await pendingOf(team)).toMatchObject([{ inviter_id: team.admin.userId }]);
});

test("that holds too when a thousand lines lie between the two", async () => {
  const team = await makeTeam({ owner: "owner", admin: "admin", sender: "admin" });
  await invite(team, team.sender, { email: "pat@example.com" });
  const between = Array.from({ length: 1000 }, (_, index) => `person${index}@example.com,Member`);
  const file = ["Email,Role", "pat@example.com,Member", ...between, `${team.sender.email},Member`];
  const answers = verdicts(await run(team, file, "", unfollowed()));
  await skipNotices(team);
  expect([answers[0], answers.at(-1)]).toEqual(["invite", "change"]);
  expect(await pendingOf(team)).toHaveLength(1001);
});

test("an empty cell clears nothing", async () => {
  const team = await makeTeam();
  await run(team, ["Email,Role,Department", `${team.member.email},Admin,Legal`]);
  const { body } = await run(team, ["Email,Role,Department", `${team.member.email},,`]);
  expect(body.rows).toMatchObject([{ action: "unchanged", role: "admin", department: "Legal" }]);
});

test("an interrupted import is finished by running it again", async () => {
  const team = await makeTeam();
  const file = ["Email", ...Array.from({ length: 1200 }, (_, index) => `p${index}@example.com`)];
  let commits = 0;
  const breaking = watching((call, send) =>
    isCommit(call) && ++commits > 1 ? Promise.reject(new Error("Gone")) : send(),
  );
  expect((await run(team, file, "", unfollowed(breaking))).status).toBe(500);
  const again = verdicts(await run(team, file, "", unfollowed()));
  await skipNotices(team);
  expect(again).toEqual([...Array(1000).fill("unchanged"), ...Array(200).fill("invite")]);
  expect(await pendingOf(team)).toHaveLength(1200);
});

test("an export has no formula in it, and imports back unchanged", async () => {
  const odd = ["=1+1", "+49 Sales", "-Ops", "@home", "Soft\u00adware", "'=quoted", 'a,"b";c'];
  const team = await makeTeam({
    owner: "owner",
    admin: "admin",
    ...Object.fromEntries(odd.map((name) => [name, "member"])),
  });
  for (const name of odd) {
    const departmentId = (await team.call(team.owner, "departments.create", { name })).body.id;
    await team.call(team.owner, "members.update", { userId: team[name].userId, departmentId });
    await team.changeRole(team.owner, team[name], await addRole(team, name));
  }
  const { text } = await team.rest(team.admin, "GET", "/exports/members");
  expect(text).toContain("'=1+1");
  expect(text).not.toMatch(/(^|,)"?[=+@-]/m);
  const before = await snapshot(team);
  expect(verdicts(await run(team, [text]))).toEqual(Array(9).fill("unchanged"));
  expect(await snapshot(team)).toEqual(before);
});

test("an export follows the list's filters, across pages", async () => {
  const team = await makeTeam(undefined, { fill: 2100 });
  const lines = async (query) =>
    (await team.rest(team.admin, "GET", `/exports/members${query}`)).text.trim().split("\n");
  expect(new Set(await lines("")).size).toBe(2104);
  expect(await lines("?role=owner")).toHaveLength(2);
});

test("an expired invitation lends a line neither its role nor its department, and a live one does", async () => {
  const team = await makeTeam();
  const departmentId = await addDepartment(team);
  const expired = await invite(team, team.owner, { email: "late@example.com" }, "admin", { departmentId });
  await invite(team, team.owner, { email: "live@example.com" }, "admin", { departmentId });
  await rows("update invitation set expires_at = 1 where id = ?", expired);
  const { body } = await team.rest(team.admin, "POST", "/imports", "Email\nlate@example.com\nlive@example.com");
  expect(body.rows).toMatchObject([
    { action: "invite", role: "member", department: null },
    { action: "unchanged", role: "admin", department: "Sales" },
  ]);
});
