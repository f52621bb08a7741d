import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { button, dialog } from "./support/accounts.ts";
import { expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/fixtures.ts";

const decisionAbout = (page, name) => page.getByRole("group", { name: `Decision about ${name}`, exact: true });

const startReview = (team, starter) =>
  team.rest(starter, "POST", "/reviews", { name: "Q4", dueAt: new Date(Date.now() + 86_400_000) });

async function press(page, key, times = 1) {
  for (let done = 0; done < times; done++) await page.keyboard.press(key);
}

async function tabTo(page, target) {
  await expect(target).toBeVisible();
  while (!(await target.evaluate((element) => element === document.activeElement))) await page.keyboard.press("Tab");
}

function verify(...files) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ["apps/cli/src/rolecall.ts", "verify", ...files], {
    encoding: "utf8",
  });
  return `${status} ${stdout}${stderr}`;
}

test("two reviewers finish a review of 50 people by keyboard, and its report verifies until it is edited", async ({
  page,
  browser,
  makeTeam,
  openAs,
}, testInfo) => {
  test.slow();
  const team = await makeTeam({ Adam: "owner", Alice: "admin" }, { fill: 48, switchedOn: ["viewer"] });
  await openAs(team.Adam, `/app/${team.slug}/activity/reviews`);
  await button(page, "Start a review").press("Enter");
  await page.getByLabel("Name").fill("Q4 <b>");
  await page.keyboard.press("Enter");
  await expect(decisionAbout(page, "Adam").getByRole("button", { name: "Keep" })).toBeFocused();
  await press(page, "1", 25);
  await expect(page.getByText("25 of 50 decided")).toBeVisible();

  const other = await (await browser.newContext()).newPage();
  await openAs(team.Alice, page.url(), other);
  await expect(other.locator("[data-undecided] button").first()).toBeFocused();
  await press(other, "2");
  await expect(dialog(other).getByLabel("Role")).toBeFocused();
  await press(other, "Tab");
  await other.keyboard.type("Reads only\n");
  await expect(other.getByText("Reads only")).toBeVisible();
  await expect(other.locator("[data-decisions] button:focus")).toHaveCount(1);
  await press(other, "ArrowDown");
  await press(other, "3");
  await press(other, "1", 23);
  await expect(page.getByText("50 of 50 decided")).toBeVisible();
  await expect(button(other, "Complete review")).toBeFocused();
  await other.context().close();

  await press(page, "End");
  await expect(button(page, "Complete review")).toBeFocused();
  await press(page, "Enter");
  await expect(dialog(page).getByRole("definition")).toHaveText(["48", "1", "1", "0", "0", "0"]);
  await tabTo(page, button(dialog(page), "Complete review"));
  await press(page, "Enter");
  await expect(page.getByRole("row")).toHaveCount(51);
  await expect(page.getByRole("row", { name: /^Adam/ })).toContainText("Self-reviewed");
  expect((await team.rest(team.Adam, "GET", "/members?role=viewer")).total).toBe(1);
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
  await page.emulateMedia({ media: "screen" });

  const [trail, report] = [testInfo.outputPath("trail.jsonl"), testInfo.outputPath("report")];
  writeFileSync(
    trail,
    await (await page.request.get(`/api/v1/organizations/${team.id}/audit/export?format=jsonl`)).body(),
  );
  for (const format of ["JSON", "CSV"]) {
    await button(page, "Export").click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("menuitem", { name: format }).click(),
    ]);
    await download.saveAs(report);
    expect(verify(report, trail)).toMatch(/^0 Intact.*The report of "Q4 <b>" is intact/s);
    writeFileSync(report, readFileSync(report, "utf8").replace('"remove"', '"keep"'));
    expect(verify(trail, report)).toMatch(/^1 .*The report has been altered/s);
  }
});

test("the keyboard goes from a page's last person to the next page, and a held arrow stays in the list", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam({ Adam: "owner" }, { fill: 101 });
  const { id } = await startReview(team, team.Adam);
  await openAs(team.Adam, `/app/${team.slug}/activity/reviews/${id}`);
  const rows = page.locator("[data-decisions]");
  await rows.last().getByRole("button", { name: "Keep" }).press("ArrowDown");
  await expect(rows.last().getByRole("button", { name: "Keep" })).toBeFocused();
  await press(page, "1");
  await expect(button(page, "Next")).toBeFocused();

  await press(page, "Enter");
  await expect(rows).toHaveCount(2);
  await expect(rows.first().getByRole("button", { name: "Keep" })).toBeFocused();
  await press(page, "1", 2);
  await expect(button(page, "Complete review")).toBeFocused();
  await expect(page.getByText("3 of 102 decided")).toBeVisible();
});

test("a review cannot be completed ahead of one's own decisions that are still being saved", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam({ Adam: "owner", Mia: "member" });
  const { id } = await startReview(team, team.Adam);
  const network = Promise.withResolvers();
  await page.route("**/reviews/decide*", (route) => network.promise.then(() => route.continue()));
  await openAs(team.Adam, `/app/${team.slug}/activity/reviews/${id}`);
  await expect(button(decisionAbout(page, "Adam"), "Keep")).toBeFocused();
  for (const key of ["1", "3", "Enter"]) await press(page, key);
  await expect(dialog(page)).toBeVisible();
  // A later request has been answered, so a preview would have been too.
  await page.evaluate(() => fetch("/api/v1/me"));
  await button(dialog(page), "Complete review").click();
  await expect(dialog(page).getByRole("alert")).toContainText("Loading");

  network.resolve();
  await expect(dialog(page).getByRole("definition")).toHaveText(["1", "0", "1", "0", "0", "0"]);
  await button(dialog(page), "Complete review").click();
  await expect(page.getByRole("row", { name: /^Mia/ })).toContainText("Removed");
});

test("keeping all who are suggested does not overtake a removal that is still being saved", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam({ Adam: "owner", Mia: { role: "member", lastActiveAt: Date.now() } });
  const { id } = await startReview(team, team.Adam);
  const network = Promise.withResolvers();
  await page.route(/reviews\/decide(\?|$)/, (route) => network.promise.then(() => route.continue()));
  await openAs(team.Adam, `/app/${team.slug}/activity/reviews/${id}`);
  await button(decisionAbout(page, "Mia"), "Remove").click();
  await button(page, "Keep all who are suggested").click();
  const bulkRequests = [];
  page.on("request", (request) => {
    if (`${request.url()} ${request.postData()}`.includes("undecided")) bulkRequests.push(request.url());
  });
  await button(dialog(page), "Keep").click();
  await page.evaluate(() => fetch("/api/v1/me"));
  expect(bulkRequests).toEqual([]);

  network.resolve();
  await expect(dialog(page)).toBeHidden();
  const { items } = await team.rest(team.Adam, "GET", `/reviews/${id}/items`);
  expect(items.map(({ decision }) => decision)).toEqual(["keep", "remove"]);
});

test("on a phone, suggestions are taken in bulk, and a decision that a colleague made first is not overwritten", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const idle = { role: "member", lastActiveAt: Date.now() - 120.5 * 24 * 60 * 60 * 1000 };
  const team = await makeTeam({ Olga: "owner", Adam: "admin", Mia: "member", Max: idle, Moe: idle });
  const { id } = await startReview(team, team.Olga);
  await page.setViewportSize({ width: 360, height: 800 });
  await page.routeWebSocket("**/live", () => new Promise(() => {}));
  await openAs(team.Adam, `/app/${team.slug}/activity/reviews/${id}`);
  await expect(page.getByText("No activity for 120 days")).toHaveCount(2);
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);

  await team.rest(team.Olga, "PUT", `/reviews/${id}/items/${team.Mia.userId}`, { decision: "remove" });
  await button(decisionAbout(page, "Mia"), "Keep").click();
  await expect(page.getByText("Someone else has changed this meanwhile")).toBeVisible();
  await expect(button(decisionAbout(page, "Mia"), "Remove")).toHaveAttribute("aria-pressed", "true");

  await button(page, "Keep all who are suggested").click();
  await button(dialog(page), "Keep").click();
  await expect(page.getByText("2 of 5 decided")).toBeVisible();
  for (const name of ["Max", "Moe"]) await page.getByLabel(`Select ${name}`).check();
  await button(page.getByRole("region", { name: "2 selected" }), "Remove").press("Enter");
  await button(page, "Save decision").click();
  await expect(page.getByText("4 of 5 decided")).toBeVisible();

  await team.rest(team.Olga, "POST", `/reviews/${id}/complete`, {});
  await page.reload();
  await expect(page.getByRole("row", { name: /^Moe/ })).toContainText("Removed");
  await expectAccessible(page);
  await expectNoSidewaysScroll(page);
});

test("a role cannot be decided on before the roles have come", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam({ Olga: "owner", Adam: "admin" });
  const { id } = await startReview(team, team.Olga);
  const roles = Promise.withResolvers();
  await page.route("**/listRoles*", (route) => roles.promise.then(() => route.continue()));
  await Promise.all([
    page.waitForResponse("**/listItems*"),
    openAs(team.Olga, `/app/${team.slug}/activity/reviews/${id}`),
  ]);
  await expect(page.getByText("0 of 2 decided")).toBeVisible();
  await expect(decisionAbout(page, "Adam")).toBeHidden();

  roles.resolve();
  await expect(button(decisionAbout(page, "Adam"), "Keep")).toBeFocused();
  await press(page, "2");
  await expect(dialog(page).getByLabel("Role")).toBeFocused();
  await press(page, "Tab");
  await press(page, "Enter");
  await expect(page.getByText("1 of 2 decided")).toBeVisible();
});

test("a decision about several does not undo what a colleague decided while its dialog was open", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  const { id } = await startReview(team, team.Olga);
  await openAs(team.Adam, `/app/${team.slug}/activity/reviews/${id}`);
  for (const name of ["Max", "Mia"]) await page.getByLabel(`Select ${name}`).check();
  await button(page.getByRole("region", { name: "2 selected" }), "Keep").click();
  await expect(dialog(page)).toBeVisible();
  await team.rest(team.Alice, "PUT", `/reviews/${id}/items/${team.Mia.userId}`, {
    decision: "remove",
    note: "Has left",
  });
  await expect(page.getByText("Has left")).toBeAttached();
  await button(page, "Save decision").click();
  await expect(dialog(page)).toContainText("Someone else has changed this meanwhile");
  expect((await team.rest(team.Olga, "GET", `/reviews/${id}`)).decided).toBe(1);
});
