import { readFileSync } from "node:fs";
import { button, dialog, heading } from "./support/accounts.ts";
import { expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/fixtures.ts";
import { choose, rowOf, selectOf, toasts } from "./support/members-page.ts";

const box = (page, person) => rowOf(page, person).getByRole("checkbox");
const tab = (page, name) => page.getByRole("link", { name: new RegExp(`^${name}`) }).last();
const topDialog = (page) => dialog(page).last();

test("a role change is undone from its toast, and from Activity with a reason, but not after a later change", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  await openAs(team.Olga, team.path);
  await choose(page, team.Mia, "Admin");
  await button(page, "Undo").click();
  await expect(selectOf(page, team.Mia)).toHaveText("Member");
  await expect(toasts(page)).toHaveText("The change has been undone.");

  await page.goto(`/app/${team.slug}/activity`);
  await button(page, "Undo").last().click();
  await button(dialog(page), "Undo").click();
  await expect(dialog(page).getByRole("alert")).toContainText("changed again since");
  await button(dialog(page), "Cancel").click();
  await button(page, "Undo").first().click();
  await dialog(page).getByLabel("Reason").fill("It was right after all");
  await button(dialog(page), "Undo").click();
  await expect(page.getByRole("listitem").filter({ hasText: "It was right after all" })).toBeVisible();
  expect(await team.roleOf(team.Mia)).toBe("admin");
});

test("rows are selected with shift, previewed, changed together and undone together", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  await openAs(team.Olga, team.path);
  await box(page, team.Max).click();
  await box(page, team.Olga).click({ modifiers: ["Shift"] });
  await expect(box(page, team.Mia)).toBeChecked();
  await button(page, "Change role").click();
  await dialog(page).getByLabel("Role", { exact: true }).selectOption("Admin");

  await expect(dialog(page).getByRole("alert")).toContainText("Olga");
  await expectAccessible(page);
  await button(page, "Leave them out").click();
  await expect(dialog(page).getByRole("list", { name: "Gains" })).toBeVisible();
  await button(dialog(page), "Change role").click();
  await expect(toasts(page)).toContainText("2 members changed.");
  for (const person of [team.Max, team.Mia]) await expect(selectOf(page, person)).toHaveText("Admin");
  await button(page, "Undo").click();
  for (const person of [team.Max, team.Mia]) await expect(selectOf(page, person)).toHaveText("Member");
});

test("a department is set for several members, and undone", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam({ Olga: { role: "owner", department: "Sales" }, Mia: "member", Max: "member" });
  const moved = [team.Mia, team.Max];
  await openAs(team.Olga, team.path);
  for (const person of moved) await box(page, person).click();
  await button(page, "Set department").click();
  await expect(dialog(page)).toContainText("2 members are affected.");
  await button(dialog(page), "Set department").click();
  for (const person of moved) await expect(rowOf(page, person)).toContainText("Sales");
  await button(page, "Undo").click();
  for (const person of moved) await expect(rowOf(page, person)).toContainText("No department");
});

test("all that match a filter are selected, beyond the loaded page, and another filter drops the selection", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam({ Olga: "owner", Adam: "admin" }, { fill: 1100 });
  await openAs(team.Olga, team.path);
  await page.getByRole("checkbox", { name: "Select the first 1,000" }).click();
  await expect(page.getByText("1,000 selected")).toBeVisible();
  await page.getByRole("searchbox").fill(team.Adam.email);
  await expect(page.getByText("selected")).toHaveCount(0);
  await page.getByRole("checkbox", { name: "Select all 1", exact: true }).click();
  await button(page, "Remove").click();
  await button(dialog(page), "Remove").click();
  await expect(toasts(page)).toHaveText("1 member removed.");
  await expect(rowOf(page, team.Adam)).toHaveCount(0);
});

test("a temporary role shows its time left, and is ended early or made permanent", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  const until = new Date(Date.now() + 3 * 86_400_000).toISOString();
  await team.rest(team.Olga, "PATCH", `/members/${team.Max.userId}/role`, { role: "admin", until });
  await openAs(team.Olga, `${team.path}?member=${team.Mia.userId}`);
  await button(page, "Change role").click();
  await topDialog(page).getByLabel("Role", { exact: true }).selectOption("Admin");
  await topDialog(page).getByLabel("Until").fill(until.slice(0, 16));
  await button(topDialog(page), "Change role").click();
  await button(page, "End now").click();
  await expect(button(page, "End now")).toHaveCount(0);
  await button(dialog(page), "Close").click();
  await expect(selectOf(page, team.Mia)).toHaveText("Member");

  await expect(rowOf(page, team.Max)).toContainText("Ends in 3 days");
  await rowOf(page, team.Max).getByRole("link").click();
  await button(page, "Make permanent").click();
  await expect(page.getByText("Ends in")).toHaveCount(0);
  expect(await team.roleOf(team.Max)).toBe("admin");
});

test("a suspended member's open page says so, until they are restored", async ({ page, browser, makeTeam, openAs }) => {
  const team = await makeTeam();
  const theirs = await (await browser.newContext()).newPage();
  await openAs(team.Adam, team.path, theirs);
  await expect(heading(theirs)).toHaveText("Members");
  await openAs(team.Olga, `${team.path}?member=${team.Adam.userId}`);
  await button(page, "Suspend").click();
  await button(topDialog(page), "Suspend").click();
  await expect(heading(theirs)).toHaveText("Your access is suspended");
  await expect(page.getByText("They are suspended.")).toBeVisible();
  await button(page, "Restore access").click();
  await button(topDialog(page), "Restore access").click();
  await expect(button(page, "Suspend")).toBeVisible();
  await theirs.reload();
  await expect(heading(theirs)).toHaveText("Members");
  await theirs.context().close();
});

test("with approval on, an admin's promotion waits for a second admin", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam();
  await openAs(team.Olga, `/app/${team.slug}/settings`);
  await page.getByRole("switch", { name: "Require approval" }).click();
  await expect(toasts(page)).toBeVisible();

  await openAs(team.Adam, team.path);
  await choose(page, team.Mia, "Admin");
  await expect(rowOf(page, team.Mia)).toContainText("Awaiting approval");
  await expect(selectOf(page, team.Mia)).toHaveText("Member");

  await openAs(team.Alice, team.path);
  await expect(tab(page, "Requests")).toHaveText("Requests1");
  await tab(page, "Requests").click();
  await expect(page.getByText("Backed by")).toBeVisible();
  await expectAccessible(page);
  await button(page, "Approve").click();
  await button(dialog(page), "Approve").click();
  await expect(page.getByText("No open requests")).toBeVisible();
  expect(await team.roleOf(team.Mia)).toBe("admin");
});

test("a member asks for a role, and reads the note that declines it", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam();
  await openAs(team.Mia, `${team.path}/requests`);
  await button(page, "Request a role").click();
  await dialog(page).getByLabel("Reason").fill("I run onboarding");
  await button(page, "Send request").click();
  await expect(page.getByRole("button", { name: "Withdraw" })).toBeVisible();

  await openAs(team.Adam, `${team.path}/requests`);
  await button(page, "Decline").click();
  await dialog(page).getByLabel("Note").fill("Ask again in May");
  await button(dialog(page), "Decline").click();
  await expect(page.getByText("No open requests")).toBeVisible();
  await openAs(team.Mia, `/app/${team.slug}/notices`);
  await expect(page.getByText("Ask again in May")).toBeVisible();
});

test("someone whose inviter is demoted a thousand lines later is invited anew", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam();
  await team.rest(team.Adam, "POST", "/invitations", { emails: ["pat@example.com"], role: "member" });
  const skipped = Array.from({ length: 1000 }, (_, index) => `gone${index}@example.com,,Deactivated`);
  const lines = ["Email,Role,Status", "pat@example.com,Member,", ...skipped, `${team.Adam.email},Member,`];
  await openAs(team.Olga, `${team.path}/import`);
  await page
    .getByLabel("Drop a CSV")
    .setInputFiles({ name: "staff.csv", mimeType: "text/csv", buffer: Buffer.from(lines.join("\n")) });
  await button(page, "Apply 2 lines").click();
  await expect(toasts(page)).toBeVisible();
  expect(await team.roleOf(team.Adam)).toBe("member");
  expect((await team.rest(team.Olga, "GET", "/invitations")).items).toMatchObject([
    { email: "pat@example.com", status: "pending" },
  ]);
});

test("a file's columns are corrected, its verdicts read and applied; an export imports back unchanged", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  await page.setViewportSize({ width: 360, height: 800 });
  await openAs(team.Olga, team.path);
  await button(page, "Import and export").click();
  await page.getByRole("menuitem", { name: "Import members" }).click();
  const buffer = Buffer.from(
    `Contact;Reach;Rank;Status\n${team.Mia.email};a@example.com;Chief;Active\nnew@example.com;b@example.com;;Away\nnobody;;Member;Active`,
  );
  await page.getByLabel("Drop a CSV").setInputFiles({ name: "staff.csv", mimeType: "text/csv", buffer });
  await expect(page.getByRole("alert")).toContainText("Several columns");
  await page.getByLabel("Email column").selectOption("1. Contact");
  await page.getByLabel("Role column").selectOption("3. Rank");
  await expect(page.getByRole("definition")).toContainText([/Contact.*Rank.*Status/, /Reach/]);
  await page.getByLabel(/^Role .*Chief/).selectOption("Admin");
  await page.getByLabel(/^Status .*Away/).selectOption("active");
  const lines = page.getByRole("list", { name: "Lines" }).getByRole("listitem");
  await expect(lines).toContainText(["Change", "Invite", "Error"]);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);

  await page.route("**/imports/run", (route) => route.abort(), { times: 1 });
  await button(page, "Apply 2 lines").click();
  await expect(page.getByRole("alert")).toContainText("The import stopped.");
  await button(page, "Apply 2 lines").click();
  await expect(lines).toContainText(["Unchanged", "Unchanged", "Error"]);
  expect(await team.roleOf(team.Mia)).toBe("admin");

  await button(page, "Import and export").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("menuitem", { name: "Export" }).click(),
  ]);
  await page.getByLabel("Drop a CSV").setInputFiles(await download.path());
  await expect(lines).toContainText(Array(5).fill("Unchanged"));
});

test("a list from a mail is pasted and previewed, and the template downloads", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam();
  await openAs(team.Olga, `${team.path}/import`);
  await button(page, "Paste a list").click();
  await page.getByLabel("List", { exact: true }).fill('"Ek, Al" <al@example.com>; Bo Ek <bo@example.com>');
  await button(page, "Preview").click();
  await expect(page.getByRole("list", { name: "Lines" }).getByRole("listitem")).toContainText(["Ek, Al", "Bo Ek"]);
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, "Download a template").click()]);
  expect(readFileSync(await download.path(), "utf8")).toBe("\ufeffEmail,Name,Role,Department,Status\r\n");
});
