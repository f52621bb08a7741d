import { button, dialog, followMail, heading, newcomer, pickNewOwner, turnOnTwoFactor } from "./support/accounts.ts";
import { expect, ownAddress, test } from "./support/fixtures.ts";
import { bodyRows, choose, rowOf, toasts } from "./support/members-page.ts";

async function signUp(page, person) {
  await page.getByLabel("Name").fill(person.name);
  await page.getByLabel("Password").fill(person.password);
  await button(page, "Create account").click();
  await expect(heading(page)).toHaveText("Check your email");
  await followMail(page, person, "Verify your email address");
  await button(page, "Confirm and continue").click();
}

test("from an empty start: sign up, found, invite, promote, hand over, leave", async ({ page, context, browser }) => {
  test.slow();
  const [ada, ben] = [newcomer("Ada"), newcomer("Ben")];
  const suffix = ada.email.slice(0, 8);
  await context.setExtraHTTPHeaders(ownAddress());
  const bens = await (await browser.newContext({ extraHTTPHeaders: ownAddress() })).newPage();

  await page.goto("/");
  await page.getByRole("link", { name: "Create an account" }).click();
  await expect(heading(page)).toHaveText("Create your account");
  await page.getByLabel("Email").fill(ada.email);
  await signUp(page, ada);

  await page.getByLabel("Organization name").fill(`Café Ünited ${suffix}`);
  await button(page, "Create organization").click();
  await expect(page).toHaveURL(`/app/cafe-united-${suffix}/members`);
  await button(page, "Invite people").click();
  await page.getByLabel("Email addresses").fill(`Ben <${ben.email}>`);
  await button(page, "Send invitations").click();
  await expect(toasts(page)).toHaveText("1 invitation sent.");

  await followMail(bens, ben, "Ada invited you");
  await expect(bens.getByText(`Ada has invited you to join Café Ünited ${suffix} as Member.`)).toBeVisible();
  await bens.getByRole("link", { name: "Create account" }).click();
  await expect(bens.getByLabel("Email")).toHaveValue(ben.email);
  await signUp(bens, ben);
  await button(bens, "Accept invitation").click();
  await expect(bodyRows(bens)).toHaveCount(2);

  await choose(page, ben, "Admin");
  await expect(button(bens, "Invite people")).toBeVisible();
  await button(bens, "Account").click();
  await bens.getByRole("menuitem", { name: "Account settings" }).click();
  await turnOnTwoFactor(bens, ben);
  await bens.getByRole("link", { name: "Back to your organization" }).click();

  await page.getByRole("link", { name: "Settings" }).click();
  await button(page, "Transfer ownership").click();
  await pickNewOwner(page, "Ben");
  await page.getByLabel("Your password").fill(ada.password);
  await button(dialog(page), "Transfer ownership").click();
  await expect(page.getByRole("region", { name: "Billing contact" })).toContainText(ben.email);

  await button(page, "Leave organization").click();
  await button(dialog(page), "Leave organization").click();
  await expect(heading(page)).toHaveText("Create an organization");

  await expect(bodyRows(bens)).toHaveCount(1);
  await expect(rowOf(bens, ben)).toContainText("Owner");
  await bens.getByRole("link", { name: "Activity" }).click();
  await expect(bens.getByText("Ada transferred ownership to Ben")).toBeVisible();
  await expect(bens.getByText("The trail is intact")).toBeVisible();
  await bens.context().close();
});
