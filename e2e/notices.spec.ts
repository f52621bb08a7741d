import { expect, test } from "./support/fixtures.ts";

test("a notice arrives live with an unread count, which reading clears; mail can be switched off", async ({
  page,
  makeTeam,
  openAs,
  mailTo,
}) => {
  const team = await makeTeam();
  await openAs(team.Adam, team.path);
  await team.setRole(team.Mia, "admin");
  await page.getByRole("link", { name: "Notices, 1 unread" }).click();
  const notices = page.getByRole("list", { name: "Notices" }).getByRole("listitem");
  await expect(notices).toHaveText([/^Olga changed the role of MiaNew/]);
  await expect(page.getByRole("link", { name: "Notices", exact: true })).toBeVisible();

  const mailSwitch = page.getByRole("switch", { name: "Email me about changes to other people" });
  await Promise.all([
    page.waitForResponse((response) => response.request().postData()?.includes("noticeMail")),
    mailSwitch.click(),
  ]);
  await page.reload();
  await expect(mailSwitch).not.toBeChecked();
  await expect(notices).not.toContainText("New");
  await team.setRole(team.Max, "admin");
  await expect(notices).toHaveCount(2);
  await expect.poll(() => mailTo(team.Alice.email)).toHaveLength(1);

  // Alice, who is not signed in anywhere, follows her mail program's link.
  await page.context().clearCookies();
  await page.goto((await mailTo(team.Alice.email))[0].headers["List-Unsubscribe"].slice(1, -1));
  await page.getByRole("button", { name: "Stop these emails" }).click();
  await expect(page.getByRole("heading", { name: "These emails are switched off" })).toBeVisible();
  await openAs(team.Alice, `/app/${team.slug}/notices`);
  await expect(mailSwitch).not.toBeChecked();
});

test("a failed delivery is listed, and Retry brings it to the mailbox in the language chosen on the page", async ({
  page,
  request,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  await openAs(team.Mia, team.path);
  await page.getByRole("button", { name: "Language" }).click();
  await Promise.all([
    page.waitForResponse((response) => response.request().postData()?.includes('"de"')),
    page.getByRole("menuitemradio", { name: "Deutsch" }).click(),
  ]);
  await page.evaluate(() => localStorage.clear());

  const outage = (code) => request.post("/api/dev/mail/outage", { data: { to: team.Mia.email, code } });
  await outage("E_RECIPIENT_SUPPRESSED");
  await openAs(team.Adam, `/app/${team.slug}/notices`);
  await team.setRole(team.Mia, "admin");
  const failed = page.getByRole("list", { name: "Failed deliveries" });
  await expect(failed).toContainText(team.Mia.email);
  await outage(null);
  await failed.getByRole("button", { name: "Retry" }).click();
  await expect(failed).toBeHidden();

  await expect(async () => {
    await page.goto(`/dev/mail?to=${team.Mia.email}`);
    await expect(page.locator("summary")).toContainText("Ihre Rolle", { timeout: 200 });
  }).toPass();
});
