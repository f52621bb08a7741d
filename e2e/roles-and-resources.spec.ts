import { button, dialog } from "./support/accounts.ts";
import { expect, expectAccessibleWithDialogs, test } from "./support/fixtures.ts";
import { selectOf, toasts } from "./support/members-page.ts";

const topDialog = (page) => dialog(page).last();
const optionsFor = async (page, person, labels) => {
  await selectOf(page, person).click();
  await expect(page.getByRole("option")).toHaveText(labels.map((label) => new RegExp(`^${label}`)));
  await page.keyboard.press("Escape");
};

test("roles are created, duplicated, edited, switched and deleted, and an open role select follows", async ({
  page,
  context,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  await openAs(team.Adam, `/app/${team.slug}/roles`);
  const members = await context.newPage();
  await members.goto(team.path);

  await button(page, "New role").click();
  await page.getByLabel("Role name").fill("Auditor");
  await expect(page.getByRole("checkbox", { name: "Manage billing" })).toBeDisabled();
  await page.getByRole("checkbox", { name: "Read the activity trail" }).check();
  await button(page, "Create").click();
  await expect(page.getByRole("row", { name: "Read the activity trail" }).getByRole("cell").last()).toHaveText(
    "Allowed",
  );

  await button(page, "Duplicate Auditor").click();
  await expect(page.getByRole("checkbox", { name: "Read the activity trail" })).toBeChecked();
  await page.getByLabel("Role name").fill("auditor");
  await button(page, "Create").click();
  await expect(page.getByRole("alert")).toHaveText("That name is already in use. (auditor)");
  await page.getByLabel("Role name").fill("Inspector");
  await button(page, "Create").click();
  await button(page, "Edit Inspector").click();
  await page.getByLabel("Role name").fill("Inspector, senior");
  await button(page, "Save").click();
  await page.getByRole("switch", { name: "Viewer" }).click();
  await optionsFor(members, team.Mia, ["Admin", "Member", "Viewer", "Auditor", "Inspector, senior"]);

  await team.setRole(team.Mia, "auditor");
  await expect(page.getByRole("columnheader", { name: "Auditor" })).toContainText("1 member");
  await button(page, "Delete Auditor").click();
  await page.getByLabel("Replacement role").selectOption("Viewer");
  await button(dialog(page), "Delete").click();
  await expect(selectOf(members, team.Mia)).toHaveText("Viewer");
  await page.getByRole("switch", { name: "Viewer" }).click();
  await button(page, "Switch off").click();
  await expect(selectOf(members, team.Mia)).toHaveText("Member");
  await optionsFor(members, team.Mia, ["Admin", "Member", "Inspector, senior"]);

  const customSwitch = page.getByRole("switch", { name: "Inspector, senior" });
  await customSwitch.click();
  await button(page, "Switch off").click();
  await expect(customSwitch).not.toBeChecked();
  await optionsFor(members, team.Mia, ["Admin", "Member"]);
  await customSwitch.click();
  await optionsFor(members, team.Mia, ["Admin", "Member", "Inspector, senior"]);
});

test("a license's seats are filled and freed, training is completed, and a member sees their own", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  const path = `/app/${team.slug}/resources`;
  await openAs(team.Adam, path);
  const add = async (name, kind, seats) => {
    await button(page, "New resource").click();
    await page.getByLabel("Name", { exact: true }).fill(name);
    await dialog(page).getByLabel("Kind").selectOption(kind);
    if (seats) await page.getByLabel("Seats").fill(seats);
    await button(page, "Create").click();
    await button(page, name).click();
  };
  const assign = async (name) => {
    await page.getByRole("combobox", { name: "Assign a member" }).fill(name);
    await page.getByRole("option", { name }).click();
  };

  await add("Design suite", "License", "1");
  await assign("Max");
  await expect(dialog(page)).toContainText("Seats taken: 1 of 1");
  await assign("Mia");
  await expect(toasts(page).filter({ hasText: "Every seat of this license is taken." })).toBeVisible();
  await button(page, "Unassign Max").click();
  await expect(dialog(page)).toContainText("No assignments.");
  await button(dialog(page), "Close").click();

  await add("Safety", "Training");
  await assign("Mia");
  await button(page, "Mark complete Mia").click();
  await expect(dialog(page).getByRole("listitem")).toContainText("Completed");

  await openAs(team.Mia, path);
  await page.getByRole("button", { name: "All resources" }).click();
  await page.getByRole("menuitemradio", { name: "Assigned to me" }).click();
  const resources = page.getByRole("list", { name: "Resources" });
  await expect(resources.getByRole("listitem")).toHaveText([/^Safety.*Completed$/]);
  await expect(resources.getByRole("button").or(button(page, "New resource"))).toHaveCount(0);
});

test("a module is defined, a scoped role is given in the panel, and the panel says where permissions come from", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  const vault = await team.rest(team.Olga, "POST", "/resources", { kind: "vault", name: "Funds" });
  await openAs(team.Adam, `/app/${team.slug}/roles/modules`);
  await button(page, "New module").click();
  await page.getByLabel("Module name").fill("Treasury");
  await page.getByLabel("Key").first().fill("treasury");
  await page.getByLabel("Role name").fill("Clerk");
  await page.getByLabel("Key").last().fill("the clerk");
  await page.getByLabel("Actions").fill("view, draft");
  await button(page, "Create").click();
  await expect(page.getByRole("alert")).toContainText("has no spaces");
  await page.getByLabel("Key").last().fill("clerk");
  await button(page, "Create").click();
  await expect(page.locator("code")).toHaveText(["treasury:view", "treasury:draft"]);

  await page.goto(`${team.path}?member=${team.Mia.userId}`);
  await button(page, "Role in Treasury").click();
  await topDialog(page).getByLabel("Role", { exact: true }).selectOption("Clerk");
  await page.getByLabel("Applies").selectOption("For chosen resources");
  await button(page, "Save").click();
  await expect(page.getByRole("alert")).toHaveText("Choose at least one resource.");
  await page.getByRole("checkbox", { name: "Funds" }).check();
  await button(page, "Save").click();
  await expect(
    page.getByRole("list", { name: "From the role Clerk in Treasury (Funds)" }).getByRole("listitem"),
  ).toHaveText(["treasury:view", "treasury:draft"]);
  await expect(page.getByRole("list", { name: "From the role Member" }).getByRole("listitem")).toHaveCount(3);
  const question = { userId: team.Mia.userId, permission: "treasury:draft", resourceId: vault.id };
  expect(await team.rest(team.Olga, "POST", "/check", question)).toEqual({ allowed: true, reason: "module_role" });
});

for (const [colorScheme, locale, width] of [
  ["light", "de", 360],
  ["dark", "ar", 1280],
]) {
  test.describe(`${colorScheme}, ${locale}, ${width} px`, () => {
    test.use({ colorScheme, locale, viewport: { width, height: 800 } });

    test("axe finds nothing on roles, modules or resources, and they fit", async ({ page, makeTeam, openAs }) => {
      test.slow();
      const team = await makeTeam(
        { Olga: "owner" },
        { customRoles: [{ key: "auditor", label: "Auditor", permissions: [] }] },
      );
      await team.rest(team.Olga, "PUT", "/modules/treasury", {
        name: "Treasury",
        roles: [{ key: "clerk", name: "Clerk", actions: ["view"] }],
      });
      const { id } = await team.rest(team.Olga, "POST", "/resources", { kind: "training", name: "Safety" });
      await team.rest(team.Olga, "PUT", `/resources/${id}/assignments/${team.Olga.userId}`);
      for (const [path, ready] of [
        ["roles", "main li"],
        ["roles/modules", "dl"],
        ["resources", "ol li"],
      ]) {
        await openAs(team.Olga, `/app/${team.slug}/${path}`);
        await expect(page.locator(ready).first()).toBeVisible();
        await expectAccessibleWithDialogs(page, 3);
      }
    });
  });
}
