import { expect, expectAccessible, test } from "./support/fixtures.ts";

const topDialog = (page) => page.getByRole("dialog").last();

test("an admin makes a group that gives a role, sees each change first, and the list says where the role comes from", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam(undefined, { switchedOn: ["viewer"] });
  await openAs(team.Adam, team.path);
  await page.getByRole("link", { name: "Groups" }).click();
  await page.getByRole("button", { name: "New group" }).click();
  await page.getByLabel("Name").fill("<b>Leads</b>");
  await topDialog(page).getByLabel("Role").selectOption("admin");
  await page.getByRole("button", { name: "Create" }).click();

  await page.getByRole("button", { name: "Add members" }).click();
  await page.getByRole("combobox", { name: "Member" }).fill("Mia");
  await page.getByRole("option", { name: /Mia/ }).click();
  await expect(page.getByRole("list", { name: "Gains" })).toBeVisible();
  await expectAccessible(page);
  expect(await team.roleOf(team.Mia)).toBe("member");
  await topDialog(page).getByRole("button", { name: "Add members" }).click();
  await page.getByRole("link", { name: "Show in the members list" }).click();

  await expect(page.getByText("1 member", { exact: true })).toBeVisible();
  await expect(page.getByText(/^From .*<b>Leads<\/b>/)).toBeVisible();
  await page.getByRole("combobox", { name: /Role of .*Mia/ }).click();
  const viewer = page.getByRole("option", { name: /Viewer/ });
  await expect(viewer).toBeDisabled();
  await expect(viewer).toContainText(/The group .*Leads.* sets this role/);
  await page.keyboard.press("Escape");

  const { id } = await team.rest(team.Olga, "POST", "/groups", { name: "Contractors", role: "viewer" });
  await team.rest(team.Olga, "PUT", `/groups/${id}/members/${team.Mia.userId}`);
  await page.getByRole("link", { name: "Groups" }).click();
  await page.getByRole("button", { name: "Change order" }).click();
  await page.getByLabel("Order", { exact: true }).selectOption("hand");
  await page.getByRole("button", { name: /Move .*Contractors.* up/ }).click();
  await expect(page.getByRole("list", { name: "Loses" })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByLabel("Order", { exact: true })).toBeHidden();
  expect(await team.roleOf(team.Mia)).toBe("viewer");

  await team.rest(team.Olga, "PATCH", "", { requireApproval: true });
  await page.getByRole("button", { name: "Contractors" }).click();
  await page.getByRole("button", { name: /Take .*Mia.* out/ }).click();
  await expect(topDialog(page).getByRole("alert")).toContainText(/needs approval.*Mia/);
});

test("an owner connects a provider, gives its group a role, and reads why a request failed", async ({
  page,
  request,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  await openAs(team.Olga, `/app/${team.slug}/settings`);
  await page.getByRole("link", { name: "Configure sync" }).click();
  const url = await page.getByRole("group", { name: "SCIM base URL" }).locator("code").innerText();
  await page.getByRole("button", { name: "New token" }).click();
  await page.getByLabel("Name").fill("Okta");
  await page.getByRole("button", { name: "Create" }).click();
  const headers = { authorization: `Bearer ${await page.getByText(/^rcs_/).innerText()}` };
  await page.getByRole("button", { name: "Done" }).click();

  const post = async (path, data) => (await request.post(url + path, { headers, data })).json();
  const { id } = await post("/Users", { userName: team.Mia.email });
  await post("/Users", { userName: team.Olga.email, active: false });
  await post("/Groups", { displayName: "Engineering", members: [{ value: id }] });
  await page.getByRole("switch", { name: "Only problems" }).click();
  await expect(page.getByRole("list", { name: "Recent requests" }).getByRole("listitem")).toHaveText([
    /This is the only owner/,
  ]);
  await expectAccessible(page);

  await page.getByRole("link", { name: "Open groups" }).click();
  await page.getByRole("button", { name: "Engineering" }).click();
  await expect(page.getByRole("dialog")).toContainText("Mia");
  await expect(page.getByRole("button", { name: /Add members|Rename|Take/ })).toHaveCount(0);
  await page.getByRole("button", { name: "Change role" }).click();
  await topDialog(page).getByLabel("Role", { exact: true }).selectOption("admin");
  await expect(page.getByText("1 member is affected.")).toBeVisible();
  await topDialog(page).getByRole("button", { name: "Change role" }).click();
  await expect(page.getByText(/Gives its members the role .*Admin/)).toBeVisible();
  expect(await team.roleOf(team.Mia)).toBe("admin");
});
