import { button, dialog, followMail, heading, newcomer, signIn } from "./support/accounts.ts";
import { expect, expectAccessible, ownAddress, test } from "./support/fixtures.ts";
import { choose, option, selectOf, toasts } from "./support/members-page.ts";

test.use({ extraHTTPHeaders: ownAddress() });

const members = (page) => page.frameLocator("rolecall-members iframe");

async function expectNoRolecall(page) {
  for (const frame of page.frames())
    expect(`${await frame.title()} ${await frame.locator("body").innerText()}`).not.toMatch(/rolecall/i);
}

async function invite(page, { email }) {
  await button(members(page), "Invite people").click();
  await dialog(members(page)).getByRole("textbox").fill(email);
  await dialog(members(page)).getByRole("button", { name: /^Send/ }).click();
}

/** Checks out, follows the mail and sets a password. Answers with the organization's slug. */
async function buy(page, buyer, company = `Studio ${crypto.randomUUID().slice(0, 8)}`) {
  await page.goto("/");
  await page.getByLabel("Company").fill(company);
  await page.getByLabel("Your email").fill(buyer.email);
  await button(page, "Check out").click();
  await expect(heading(page)).toHaveText("Thank you");
  await followMail(page, buyer, `${company} is ready for you on Ledgerly`, "/account");
  await expect(heading(page)).toHaveText("Set up your sign-in");
  await expectNoRolecall(page);
  await page.getByLabel("Your name").fill(buyer.name);
  await page.getByLabel("Password", { exact: true }).fill(buyer.password);
  await page.keyboard.press("Enter");
  await expect(heading(page)).toHaveText(`Invoices of ${company}`);
  return new URL(page.url()).pathname.slice(1);
}

const asProduct = (request, method, path, data) =>
  request.fetch(`/account/api/v1${path}`, { method, data, headers: { authorization: "Bearer rcp_for-tests" } });

test("a buyer checks out, invites a colleague up to the seat limit, and gives them a role that holds at once", async ({
  page,
  browser,
  mailTo,
}) => {
  test.slow();
  const [buyer, colleague] = [newcomer("Bea"), newcomer("Cal")];
  const slug = await buy(page, buyer);
  await page.getByLabel("Customer").fill("A customer");
  await page.getByLabel("Amount").fill("120");
  await button(page, "Add invoice").click();

  await page.getByRole("link", { name: "Team" }).click();
  await expect(members(page).getByText("1 of 2 seats")).toBeVisible();
  await invite(page, colleague);
  await expect(members(page).getByText("2 of 2 seats")).toBeVisible();
  await invite(page, newcomer("One more"));
  await expect(dialog(members(page)).getByRole("alert")).toContainText("There are not enough seats left.");
  await button(dialog(members(page)), "Cancel").click();

  const other = await (await browser.newContext()).newPage();
  await followMail(other, colleague, "Bea", "/account");
  await other.getByRole("link", { name: "Create account" }).click();
  await other.getByLabel("Name").fill(colleague.name);
  await other.getByLabel("Password", { exact: true }).fill(colleague.password);
  await button(other, "Create account").click();
  await expect(other.getByText(colleague.email)).toBeVisible();
  await followMail(other, colleague, "Verify your email address", "/account");
  await other.getByRole("main").getByRole("button").click();
  await expect(other).toHaveURL(/\/account\/invitations\//);
  await expectNoRolecall(other);
  await other.getByRole("button", { name: "Accept" }).click();
  await expect(other).toHaveURL(`/${slug}`);
  await button(other, "Void").click();
  await expect(heading(other)).toHaveText("Your role does not let you void invoices");
  await other.goto(`/${slug}`);

  // The socket comes through the service binding.
  await expect(selectOf(members(page), colleague)).toHaveText("Member");
  await page.getByRole("link", { name: "Roles" }).click();
  await expect(page.getByRole("rowheader", { name: "Void invoices" })).toBeVisible();
  await button(page, "New role").click();
  await dialog(page).getByRole("textbox").first().fill("Bookkeeper");
  for (const permission of ["See invoices", "Void invoices"]) await dialog(page).getByLabel(permission).check();
  await button(dialog(page), "Create").click();
  await expect(page.getByRole("columnheader", { name: "Bookkeeper" })).toBeVisible();
  await expectNoRolecall(page);
  await expectAccessible(page);
  await page.getByRole("link", { name: "Back to Ledgerly" }).click();
  await page.getByRole("link", { name: "Team" }).click();
  await choose(members(page), colleague, "Bookkeeper");
  await expect(toasts(members(page))).toContainText("Cal is now Bookkeeper.");
  await expectNoRolecall(page);

  await button(other, "Void").click();
  await expect(other.getByRole("cell", { name: "Voided" })).toBeVisible();
  const mails = [...(await mailTo(buyer.email)), ...(await mailTo(colleague.email))];
  expect(mails.length).toBeGreaterThan(2);
  expect(JSON.stringify(mails)).not.toMatch(/rolecall/i);
});

test("a guarded page leads to sign-in and back; hidden sections and closed doors are not offered", async ({
  page,
  request,
}) => {
  const buyer = newcomer("Bea");
  const slug = await buy(page, buyer);
  await button(page, "Sign out").click();
  await expect(page).toHaveURL("/account/signin");
  await page.goto(`/${slug}/team?tab=1`);
  await expect(page).toHaveTitle("Sign in · Ledgerly");
  await expect(page.getByRole("link", { name: /account/i })).toHaveCount(0);
  await expectAccessible(page);
  await signIn(page, buyer);
  await expect(page).toHaveURL(`/${slug}/team?tab=1`);

  await page.goto(`/account/app/${slug}/activity`);
  await expect(page.getByText("Ledgerly created the organization")).toBeVisible();
  await expect(page.getByRole("navigation").getByRole("link", { name: "Resources" })).toHaveCount(0);
  for (const hidden of ["resources", "roles/modules"]) {
    await page.goto(`/account/app/${slug}/${hidden}`);
    await expect(heading(page)).toHaveText("Page not found");
  }
  await page.goto("/account/new");
  await expect(page).toHaveURL(`/${slug}`);

  await page.goto(`/account/app/${slug}/members`);
  await expect(page.getByText("1 of 2 seats")).toBeVisible();
  await asProduct(request, "PATCH", `/product/organizations/${slug}`, { suspended: true });
  await expect(heading(page)).toHaveText("This organization is suspended");
  expect((await page.goto(`/${slug}`)).status()).toBe(403);
  await page.goto("/account");
  await expect(heading(page)).toHaveText("This organization is suspended");
});

test("the embedded page follows the product's language and theme, clips nothing, and only this origin may frame it", async ({
  page,
  context,
  request,
  baseURL,
}) => {
  const buyer = newcomer("Bea");
  const slug = await buy(page, buyer);
  const { id } = await (
    await asProduct(request, "POST", "/product/organizations", { name: "Other", ownerEmail: newcomer().email })
  ).json();
  const [person] = (await (await asProduct(request, "GET", `/organizations/${id}/members`)).json()).items;
  await asProduct(request, "PUT", `/product/organizations/${slug}/members/${person.userId}`, { role: "member" });
  await page.setViewportSize({ width: 800, height: 560 });
  await page.goto(`/${slug}/team`);
  const frame = members(page);
  await expect(frame.getByRole("banner")).toHaveCount(0);
  await selectOf(frame, person).click();
  for (const label of ["Admin", "Member"]) await expect(option(frame, label)).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Escape");
  await button(frame, "Invite people").click();
  await expect(dialog(frame)).toBeInViewport({ ratio: 1 });
  await page.keyboard.press("Escape");

  await page.evaluate(() => {
    document.documentElement.lang = "de";
    document.documentElement.style.colorScheme = "dark";
  });
  await expect(heading(frame)).toHaveText("Mitglieder");
  await expect(frame.locator("html")).toHaveAttribute("data-theme", "dark");

  const ancestors = async (path) =>
    (await request.get(`/account${path}`)).headers()["content-security-policy"].match(/frame-ancestors.*/)[0];
  expect([await ancestors(`/embed/app/${slug}/members`), await ancestors(`/app/${slug}/members`)]).toEqual([
    "frame-ancestors 'self'",
    "frame-ancestors 'none'",
  ]);

  await context.request.post("/account/api/auth/sign-out", { headers: { origin: baseURL }, data: {} });
  await expect(page).toHaveURL(`/account/signin?redirect=%2F${slug}%2Fteam`);
});

test("the product hears that an organization was deleted", async ({ request }) => {
  const { id } = await (
    await asProduct(request, "POST", "/product/organizations", { name: "Brief", ownerEmail: newcomer().email })
  ).json();
  await asProduct(request, "DELETE", `/organizations/${id}`);
  const [hook] = (await (await asProduct(request, "GET", "/product/webhooks")).json()).items;
  const deliveries = async () =>
    (await (await asProduct(request, "GET", `/product/webhooks/${hook.id}/deliveries`)).json()).items;
  await expect
    .poll(
      async () =>
        (await deliveries()).find(
          ({ organizationId, entry }) => organizationId === id && entry.action === "organization.deleted",
        )?.attempts,
    )
    .toMatchObject([{ result: "204" }]);
});
