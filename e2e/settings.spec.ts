import { button, dialog, heading, pickNewOwner } from "./support/accounts.ts";
import { expect, expectAccessibleWithDialogs, test } from "./support/fixtures.ts";
import { actOn, bodyRows, rowOf, toasts } from "./support/members-page.ts";

const section = (page, name) => page.getByRole("region", { name });
const settingsOf = (team) => `/app/${team.slug}/settings`;

test("a member only reads; an admin edits the name and departments but not the policy", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam({ Olga: "owner", Adam: "admin", Mia: { role: "member", department: "Sales" } });
  await openAs(team.Mia, team.path);
  await expect(bodyRows(page)).toHaveCount(3);
  await expect(page.locator("tbody").getByRole("button").or(button(page, "Invite people"))).toHaveCount(0);
  await page.getByRole("link", { name: "Settings" }).click();
  await expect(page.getByLabel("Organization name")).not.toBeEditable();
  await expect(page.getByRole("main").getByRole("button")).toHaveText(["Leave organization"]);

  await openAs(team.Adam, settingsOf(team));
  await expect(page.getByLabel("Organization name")).toBeEditable();
  await expect(section(page, "Role policy")).toContainText("Owners and admins");
  await expect(page.getByRole("radio").or(button(page, "Transfer ownership"))).toHaveCount(0);
});

test("name, slug and policy are saved; a bad or taken slug is explained and an old link still works", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const [team, other] = [await makeTeam(), await makeTeam()];
  await openAs(team.Olga, settingsOf(team));
  await page.getByLabel("Organization name").fill("Renamed");
  for (const [slug, message] of [
    ["no spaces", "A slug is up to 64"],
    [other.slug, "That slug is taken."],
    [`${team.slug}-new`],
  ]) {
    await page.getByLabel("Slug").fill(slug);
    await button(section(page, "General"), "Save").click();
    if (message) await expect(page.getByRole("alert")).toContainText(message);
  }
  await expect(page).toHaveURL(`/app/${team.slug}-new/settings`);
  await expect(button(page, "Switch organization: Renamed")).toBeVisible();

  await page.getByRole("radio", { name: "Owners only" }).check();
  await button(section(page, "Role policy"), "Save").click();
  await expect.poll(async () => (await team.rest(team.Olga, "GET", "")).rolePolicy).toBe("owners");
  await openAs(team.Adam, `${team.path}?search=mia`);
  await expect(page).toHaveURL(`/app/${team.slug}-new/members?search=mia`);
  await expect(bodyRows(page)).toHaveCount(1);
  await expect(page.getByRole("combobox")).toHaveCount(0);
});

test("a department is added, set from a row by keyboard, renamed and deleted", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam();
  await openAs(team.Adam, settingsOf(team));
  await page.getByLabel("New department").fill("Sales");
  await button(page, "Add").click();
  await expect(section(page, "Departments").getByRole("listitem")).toHaveText(["Sales"]);

  await page.getByRole("link", { name: "Members" }).click();
  const menu = page.getByRole("button", { name: "Department of Mia" });
  await menu.press("Enter");
  await expect
    .poll(() => page.getByRole("menu").evaluate((popup) => popup.contains(document.activeElement)))
    .toBe(true);
  await page.keyboard.press("End");
  await expect(page.getByRole("menuitemradio", { name: "Sales" })).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(menu).toHaveText("Sales");
  await expect(menu).toBeFocused();

  await page.getByRole("link", { name: "Settings" }).click();
  await button(page, "Rename Sales").click();
  await page.getByLabel("Department name").fill("Trade");
  await button(dialog(page), "Save").click();
  await button(page, "Delete Trade").click();
  await button(page, "Delete department").click();
  await expect(page.getByText("There are no departments yet.")).toBeVisible();
  expect((await team.rest(team.Olga, "GET", `/members/${team.Mia.userId}`)).department).toBeNull();
});

test("removal asks first and says what it does", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam();
  await openAs(team.Adam, team.path);
  await expect(page.getByRole("button", { name: /^Actions for / })).toHaveCount(3);
  await actOn(page, "Mia", "Remove member");
  await expect(dialog(page)).toContainText("They lose access at once");
  await button(page, "Cancel").click();
  await expect(button(page, "Actions for Mia")).toBeFocused();
  expect(await team.roleOf(team.Mia)).toBe("member");
  await actOn(page, "Mia", "Remove member");
  await button(dialog(page), "Remove member").click();
  await expect(toasts(page)).toHaveText("Mia has been removed.");
  await expect(rowOf(page, team.Mia)).toHaveCount(0);
});

test("a co-owner is added with a warning, made billing contact, and demoted", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam();
  await openAs(team.Olga, settingsOf(team));
  await button(page, "Add a co-owner").click();
  await pickNewOwner(page, "Adam");
  await expect(page.getByRole("alert")).toHaveText("Adam has not turned on two-factor authentication.");
  await page.getByLabel("Your password").fill("wrong");
  await button(dialog(page), "Add a co-owner").click();
  await expect(page.getByText("That password is wrong.")).toBeVisible();
  await page.getByLabel("Your password").fill(team.Olga.password);
  await button(dialog(page), "Add a co-owner").click();

  await section(page, "Billing contact").getByRole("combobox").selectOption(team.Adam.userId);
  await button(section(page, "Billing contact"), "Save").click();
  await expect.poll(async () => (await team.rest(team.Olga, "GET", "")).billingContact.name).toBe("Adam");
  await button(page, "Make admin").click();
  await page.getByLabel("Your password").fill(team.Olga.password);
  await button(dialog(page), "Make admin").click();
  await expect(page.getByRole("list", { name: "Owners" }).getByRole("listitem")).toHaveCount(1);
  await expect(section(page, "Billing contact")).toContainText(team.Olga.email);
});

test("deleting the organization offers the export, takes its typed slug, and can be undone", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  await openAs(team.Olga, settingsOf(team));
  await button(page, "Delete organization").click();
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("link", { name: "Download the audit trail" }).click(),
  ]);
  expect(download.suggestedFilename()).toBe(`${team.slug}-audit.jsonl`);
  await button(dialog(page), "Delete organization").click();
  await expect(page.getByRole("alert")).toHaveText("That is not the organization’s slug.");
  await page.getByLabel(`Type ${team.slug} to confirm`).fill(team.slug);
  await button(dialog(page), "Delete organization").click();
  await expect(heading(page)).toHaveText("Create an organization");
  await page.getByRole("button", { name: /^Restore/ }).click();
  await expect(page.getByRole("row").filter({ hasText: team.Mia.email })).toBeVisible();
});

for (const [colorScheme, locale, width] of [
  ["light", "de", 360],
  ["dark", "ar", 1280],
]) {
  test.describe(`${colorScheme}, ${locale}, ${width} px`, () => {
    test.use({ colorScheme, locale, viewport: { width, height: 800 } });

    test("axe finds nothing on the settings, account and joining pages or their dialogs, and they fit", async ({
      page,
      makeTeam,
      openAs,
    }) => {
      test.slow();
      const team = await makeTeam({ Olga: "owner", Oscar: "owner", Mia: { role: "member", department: "Sales" } });
      const { items } = await team.rest(team.Olga, "POST", "/invitations", {
        emails: ["pat@example.com"],
        role: "member",
      });
      for (const path of ["/signup", "/forgot-password", "/reset-password?token=x", `/invitations/${items[0].id}`]) {
        await page.goto(path);
        await expect(heading(page)).toBeVisible();
        await expectAccessibleWithDialogs(page);
      }
      for (const [path, ready] of [
        ["/new", "form"],
        ["/account", "section h3 + p"],
        [`${team.path}/invitations`, "ol li"],
        [settingsOf(team), "select"],
      ]) {
        await openAs(team.Olga, path);
        await expect(page.locator(ready).first()).toBeVisible();
        await expectAccessibleWithDialogs(page);
      }
    });
  });
}
