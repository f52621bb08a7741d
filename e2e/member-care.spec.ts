import { button, dialog, heading } from "./support/accounts.ts";
import { expect, expectAccessible, expectNoSidewaysScroll, ownAddress, test } from "./support/fixtures.ts";
import { actOn, bodyRows, option, rowOf, selectOf, toasts } from "./support/members-page.ts";

const day = 24 * 60 * 60 * 1000;
const customRole = (label) => ({ key: label.toLowerCase().replace(" ", "-"), label, permissions: ["audit:read"] });

test("an admin finds who is not using their access, and a member is not told", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam({
    Olga: { role: "owner", lastActiveAt: Date.now() },
    Max: { role: "member", lastActiveAt: Date.now() - 3 * day },
    Mia: { role: "member", lastActiveAt: Date.now() - 120 * day },
  });
  await openAs(team.Olga, team.path);
  await button(page, "Last active").click();
  await expect(bodyRows(page)).toHaveText([/^Mia/, /^Max.*3 days ago/, /^Olga/]);
  await page.getByRole("button", { name: "Status:" }).click();
  await page.getByRole("menuitemradio", { name: "Not active in 90 days" }).click();
  await expect(bodyRows(page)).toHaveText([/^Mia/]);
  await actOn(page, "Mia", "Suspend");
  await button(dialog(page), "Suspend").click();
  await expect(rowOf(page, team.Mia)).toContainText("Suspended");

  await openAs(team.Max, team.path);
  await expect(bodyRows(page)).toHaveCount(3);
  await expect(button(page, "Last active")).toHaveCount(0);
});

for (const language of ["de", "ar"]) {
  test(`at 360 px the first row begins within 300 px, in ${language}`, async ({ page, makeTeam, openAs }) => {
    const team = await makeTeam({ Olga: "owner", Mia: { role: "member", department: "Sales" } });
    await page.addInitScript((chosen) => localStorage.setItem("rolecall.language", chosen), language);
    await page.setViewportSize({ width: 360, height: 740 });
    await openAs(team.Olga, team.path);
    await expect(page.locator("html")).toHaveAttribute("lang", language);
    await expect(bodyRows(page)).toHaveCount(2);
    expect((await bodyRows(page).first().boundingBox()).y).toBeLessThanOrEqual(300);
    await expectNoSidewaysScroll(page);
    await expectAccessible(page);
  });
}

test("more than ten roles are filtered by typing, and a custom one is marked", async ({ page, makeTeam, openAs }) => {
  const customRoles = [...Array.from({ length: 10 }, (_, index) => `Shift ${index}`), "Auditor"].map(customRole);
  const team = await makeTeam(undefined, { customRoles });
  const fetched = page.waitForResponse("**/role-search-*.js");
  await openAs(team.Olga, team.path);
  await (await fetched).finished();
  await expect(async () => {
    await page.keyboard.press("Escape");
    await selectOf(page, team.Mia).click();
    await expect(page.getByPlaceholder("Find a role")).toBeFocused({ timeout: 1000 });
  }).toPass();
  await page.keyboard.type("aud");
  await expect(page.getByRole("option")).toHaveCount(1);
  await expect(option(page, "Auditor")).toHaveAccessibleName(/Custom/);
  await expectAccessible(page);
  await page.keyboard.press("Enter");
  await expect(toasts(page)).toContainText("Mia is now Auditor.");
});

test("a role's form keeps what a colleague changed meanwhile, and warns of a name that passes for another", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam(undefined, { customRoles: [customRole("Auditor")] });
  await page.routeWebSocket("**/live", () => new Promise(() => {}));
  await openAs(team.Adam, `/app/${team.slug}/roles`);
  await button(page, "Edit Auditor").click();
  await page.getByLabel("Role name").fill("管理者");
  await expect(dialog(page)).toContainText("could pass for the built-in role Admin");
  await page.getByLabel("Role name").fill("Auditor");
  await page.getByLabel("Description").fill("Looks only");
  await team.rest(team.Olga, "PATCH", "/roles/auditor", { permissions: ["resource:read"] });
  await button(page, "Save").click();
  await expect(dialog(page)).toHaveCount(0);
  const saved = (await team.rest(team.Olga, "GET", "/roles")).items.find(({ key }) => key === "auditor");
  expect(saved.description).toBe("Looks only");
  expect(saved.permissions).not.toContain("audit:read");
});

test("a temporary role's end is filled in, its removal is announced, and a stale form is refused", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  const year = new Date().getUTCFullYear() + 1;
  const lend = (until) => team.rest(team.Olga, "PATCH", `/members/${team.Mia.userId}/role`, { role: "admin", until });
  await lend(`${year}-03-01T12:00:00Z`);
  await page.routeWebSocket("**/live", () => new Promise(() => {}));
  await openAs(team.Olga, team.path);
  await Promise.all([page.waitForResponse("**/members/get*"), actOn(page, "Mia", "Change role")]);
  await expect(page.getByLabel("Until")).toHaveValue(`${year}-03-01T12:00`);
  await page.getByLabel("Until").fill("");
  await expect(dialog(page)).toContainText("the role becomes permanent");
  await lend(`${year}-02-01T12:00:00Z`);
  await button(dialog(page), "Change role").click();
  await expect(dialog(page)).toContainText("Someone else has changed this meanwhile");
  expect((await team.rest(team.Olga, "GET", `/members/${team.Mia.userId}`)).until).toContain(`${year}-02-01`);
});

test("invitations are searched and cancelled together, and an old link leads to the open one", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam({ Olga: "owner", Guest: null });
  const invite = async (...emails) =>
    (await team.rest(team.Olga, "POST", "/invitations", { emails, role: "member" })).items[0].id;
  const first = await invite(team.Guest.email);
  const second = await invite(team.Guest.email);
  await invite("ann@sales.example", "bo@sales.example");
  await openAs(team.Olga, `${team.path}/invitations`);
  const listed = page.getByRole("list", { name: "Invitations" }).getByRole("listitem");
  await page.getByRole("searchbox").fill("sales");
  await expect(listed).toHaveCount(2);
  await button(page, "Select all 2").click();
  await button(page, "Cancel invitations").click();
  await button(dialog(page), "Cancel invitations").click();
  await expect(listed).toHaveCount(0);
  await page.getByRole("searchbox").fill("");
  await expect(listed).toHaveCount(1);

  await openAs(team.Guest, `/invitations/${first}`);
  await expect(page).toHaveURL(`/invitations/${second}`);
});

test("a sole owner is advised once, and an empty organization leads to inviting", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  await openAs(team.Olga, team.path);
  await expect(page.getByRole("note")).toContainText("You are the only owner.");
  await button(page, "Hide this advice").click();
  await page.reload();
  await expect(bodyRows(page)).toHaveCount(5);
  await expect(page.getByRole("note")).toHaveCount(0);

  const empty = await makeTeam({ Olga: "owner" });
  await openAs(empty.Olga, empty.path);
  await button(page, "Invite by email").click();
  await expect(page.getByLabel("Email addresses")).toBeVisible();
});

test("the demo's accounts are one click away", async ({ page }) => {
  await page.setExtraHTTPHeaders(ownAddress());
  await page.goto("/signin?redirect=/app/acme/members");
  await button(page.getByRole("group", { name: "Try the demo as" }), "Admin").click();
  await expect(heading(page)).toHaveText("Members");
});

test("a long list catches up once a dialog over it has closed", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam();
  const invite = (...emails) => team.rest(team.Olga, "POST", "/invitations", { emails, role: "member" });
  await invite(...Array.from({ length: 70 }, (_, index) => `${index}@example.com`));
  await openAs(team.Olga, `${team.path}/invitations`);
  const list = page.getByRole("list", { name: "Invitations" });
  await expect(list.getByRole("listitem").first()).toBeVisible();
  const secondPage = page.waitForResponse((response) => response.request().postData()?.includes("cursor"));
  await page.evaluate(() => scrollTo(0, document.body.scrollHeight));
  await secondPage;
  await button(page, "Invite people").click();
  await expect(dialog(page)).toBeVisible();

  await Promise.all([page.waitForResponse("**/organization/get"), invite("late@example.com")]);
  await button(dialog(page), "Cancel").click();
  await expect(list).toContainText("late@example.com");
});

test("someone whose role is temporary can ask to keep it", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam();
  await team.rest(team.Olga, "PATCH", `/members/${team.Mia.userId}/role`, {
    role: "admin",
    until: new Date(Date.now() + day),
  });
  await openAs(team.Mia, `${team.path}/requests`);
  await button(page, "Request a role").click();
  await dialog(page).getByLabel("Role").selectOption("Admin");
  await dialog(page).getByRole("textbox").fill("The project goes on");
  await dialog(page).getByRole("textbox").press("Enter");
  await expect(dialog(page)).toBeHidden();
  expect((await team.rest(team.Olga, "GET", "/requests")).items).toMatchObject([{ role: "admin" }]);
});

test("an end date for the role that someone has anyway is refused, and a temporary role's message names its end", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  const year = new Date().getUTCFullYear() + 1;
  await openAs(team.Olga, team.path);
  await actOn(page, "Mia", "Change role");
  await page.getByLabel("Until").fill(`${year}-03-01T12:00`);
  await button(dialog(page), "Change role").click();
  await expect(dialog(page).getByRole("alert")).toContainText("Choose another role");
  await dialog(page).getByRole("combobox", { name: "Role" }).selectOption("Admin");
  await button(dialog(page), "Change role").click();
  await expect(toasts(page)).toContainText(`Mia is now Admin. Ends on Mar 1, ${year}`);
});

test("an end date for several warns that those who have the role for good will keep it", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  await openAs(team.Olga, team.path);
  for (const name of ["Mia", "Adam"]) await page.getByRole("checkbox", { name: `Select ${name}` }).check();
  await button(page, "Change role").click();
  await dialog(page).getByRole("combobox", { name: "Role" }).selectOption("Admin");
  await expect(dialog(page)).toContainText("1 member");
  await expect(dialog(page)).not.toContainText("keeps it after that time");
  await page.getByLabel("Until").fill(`${new Date().getUTCFullYear() + 1}-03-01T12:00`);
  await expect(dialog(page)).toContainText("keeps it after that time");
});
