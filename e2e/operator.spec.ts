import { button, dialog, heading, signIn } from "./support/accounts.ts";
import { expect, expectAccessible, expectNoSidewaysScroll, ownAddress, test } from "./support/fixtures.ts";

test.use({ extraHTTPHeaders: ownAddress() });

async function act(page, label, reason, fill) {
  await button(page, label).click();
  await fill?.();
  await dialog(page).getByLabel("Reason").fill(reason);
  await button(dialog(page), label).click();
  await expect(dialog(page)).toBeHidden();
}

test("an operator restores a customer, appoints an owner and resets two-factor, and the customer sees it all", async ({
  page,
  makeTeam,
  openAs,
  request,
}) => {
  const team = await makeTeam({ Olga: "owner", Mia: { role: "member", twoFactor: true }, Max: "member" });
  await team.rest(team.Olga, "DELETE", "");
  expect((await page.goto("/operator")).status()).toBe(404);
  await signIn(page, { email: "operator@example.com", password: "rolecall-demo" });
  await page.getByLabel("Code").fill(await (await request.get("/dev/code")).text());
  await page.keyboard.press("Enter");
  await expect(page.getByRole("img", { name: /^From / })).toHaveCount(4);
  await expectAccessible(page);

  await page.getByRole("navigation").getByRole("link", { name: "Organizations" }).click();
  await page.getByRole("link", { name: "Deleted" }).click();
  await page.getByRole("searchbox").fill(team.Mia.email);
  const found = page.getByRole("list", { name: "Organizations" }).getByRole("link");
  await expect(page).toHaveURL(/search=/);
  await expect(found).toHaveCount(1);
  await found.click();
  await act(page, "Restore", "Deleted by mistake");
  await act(page, "Appoint an owner", "The owner has left", () =>
    dialog(page).getByLabel("Email").fill(team.Max.email),
  );
  await expect(
    page.getByRole("list", { name: "Members" }).getByRole("listitem").filter({ hasText: "Max" }),
  ).toContainText("Owner");
  await page.setViewportSize({ width: 360, height: 800 });
  await expectNoSidewaysScroll(page);
  await page.getByRole("link", { name: "Mia" }).click();
  await act(page, "Reset two-factor", "Lost her phone");
  await expect(button(page, "Reset two-factor")).toBeHidden();
  await expectAccessible(page);

  await openAs(team.Max, `/app/${team.slug}/activity`);
  const entries = page.getByRole("listitem");
  await expect(entries.nth(0)).toContainText(
    /Demo Operator reset the two-factor authentication of Mia.*Lost her phone.*As an operator/,
  );
  await expect(entries.nth(1)).toContainText(/Demo Operator changed the role of Max.*The owner has left/);
  const roles = async (path) =>
    (await team.rest(team.Max, "GET", path)).items.map(({ userId, role }) => `${userId} ${role}`);
  expect(await roles("/audit/members?at=2099-01-01")).toEqual(await roles("/members"));
  expect((await page.goto("/operator")).status()).toBe(404);
  await expect(heading(page)).toHaveText("Page not found");
});
