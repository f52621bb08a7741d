import {
  addAuthenticator,
  addPasskey,
  button,
  dialog,
  fixtureCode,
  followMail,
  heading,
  newcomer,
  pickNewOwner,
  setUpAuthenticator,
  signIn,
} from "./support/accounts.ts";
import { expect, expectAccessible, expectAccessibleWithDialogs, ownAddress, test } from "./support/fixtures.ts";
import { bodyRows, rowOf, toasts } from "./support/members-page.ts";

test.beforeEach(({ context }) => context.setExtraHTTPHeaders(ownAddress()));

const ways = (page) => page.getByRole("region", { name: "Ways of signing in" });
const withCode = { role: "owner", twoFactor: true };

/** The virtual device would otherwise answer the address field's offer at once. */
const withoutAutofill = (page) =>
  page.addInitScript(() => {
    if (window.PublicKeyCredential) PublicKeyCredential.isConditionalMediationAvailable = async () => false;
  });

async function startAgain(page, path) {
  await page.goto("about:blank");
  await page.context().clearCookies();
  await page.goto(path);
}

async function atProvider(page, { email }, { verified = true } = {}) {
  await page.getByLabel("Provider account").fill(email);
  await page.getByLabel("Verified").setChecked(verified);
  await button(page, "Allow").click();
}

async function enterCode(page) {
  await page.getByLabel("Code", { exact: true }).fill(fixtureCode());
  await button(page, "Verify").click();
}

test("a passkey is added, signs in as two factors, replaces the password, and hands over the organization", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam({ Olga: withCode, Adam: { role: "admin", twoFactor: true } });
  await addAuthenticator(page);
  await withoutAutofill(page);
  await openAs(team.Olga, "/account");
  await expect(ways(page).getByText("Your only way")).toBeVisible();
  await expectAccessibleWithDialogs(page, 3);
  await addPasskey(page, { password: "wrong password" }, "Laptop");
  await expect(page.getByRole("alert")).toHaveText("That password is wrong.");
  await button(dialog(page), "Cancel").click();
  await addPasskey(page, team.Olga, "Laptop");
  await expect(ways(page).getByRole("heading", { level: 3 })).toHaveText(["Password", "Passkey: Laptop"]);

  await startAgain(page, "/account");
  await button(page, "Use a passkey").click();
  await button(page, "Remove Password").click();
  await expect(dialog(page)).toContainText("Your recent sign-in confirms that it is you.");
  await button(dialog(page), "Remove").click();
  await expect(ways(page).getByText("Your only way")).toBeVisible();
  await expect(button(page, "Set a password")).toBeVisible();

  await page.goto(`/app/${team.slug}/settings`);
  await button(page, "Transfer ownership").click();
  await pickNewOwner(page, "Adam");
  await button(dialog(page), "Transfer ownership").click();
  await expect(page.getByRole("region", { name: "Billing contact" })).toContainText(team.Adam.email);
});

test("the address field offers the passkey, with no button pressed", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam();
  await addAuthenticator(page);
  await openAs(team.Mia, "/account");
  await addPasskey(page, team.Mia);
  await expect(button(page, "Remove Passkey")).toBeVisible();
  await startAgain(page, team.path);
  await expect(rowOf(page, team.Mia)).toBeVisible();
});

test("a passkey that checks nobody is one factor, so the code is asked for", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam({ Olga: withCode });
  await addAuthenticator(page, { verifiesUser: false });
  await withoutAutofill(page);
  await openAs(team.Olga, "/account");
  await addPasskey(page, team.Olga);
  await expect(button(page, "Remove Passkey")).toBeVisible();
  await startAgain(page, team.path);
  await button(page, "Use a passkey").click();
  await enterCode(page);
  await expect(rowOf(page, team.Olga)).toBeVisible();
});

test("a provider signs in only on a verified address, and the second factor is still asked for", async ({
  page,
  makeTeam,
}) => {
  const team = await makeTeam({ Olga: withCode });
  await page.goto(team.path);
  await expect(page.getByRole("button", { name: /^Continue with/ })).toHaveText(["Continue with Microsoft"]);
  await button(page, "Continue with Microsoft").click();
  await atProvider(page, team.Olga, { verified: false });
  await expect(page.getByRole("alert")).toContainText("That provider has not verified your email address.");
  await expectAccessible(page);

  await button(page, "Continue with Microsoft").click();
  await atProvider(page, team.Olga);
  await expect(heading(page)).toHaveText("Two-factor authentication");
  expect((await page.request.get("/api/v1/organizations")).status()).toBe(401);
  await enterCode(page);
  await expect(page).toHaveURL(team.path);
});

test("a provider is connected from the account page, and confirms in place of the password", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  await openAs(team.Mia, "/account");
  for (const account of [newcomer("Other"), team.Mia]) {
    await button(page, "Connect Microsoft").click();
    await dialog(page).getByLabel("Your password").fill(team.Mia.password);
    await button(dialog(page), "Continue").click();
    await atProvider(page, account);
    if (account !== team.Mia)
      await expect(page.getByRole("alert")).toContainText("That account has another email address");
  }
  await expect(button(page, "Remove Microsoft")).toBeVisible();

  await page.getByRole("link", { name: "Confirm another way" }).click();
  await button(page, "Continue with Microsoft").click();
  await atProvider(page, team.Mia);
  await page.getByLabel("New password").fill("a brand new password");
  await button(page, "Change password").click();
  await expect(toasts(page)).toHaveText("Saved.");
});

test("an invited newcomer reaches the members page although a stranger signed up first and a scanner opens every link", async ({
  page,
  browser,
  request,
  makeTeam,
  mailTo,
}) => {
  const [team, pat] = [await makeTeam(), newcomer("Pat")];
  const asStranger = (route) =>
    request.post(`/api/auth/${route}`, {
      data: { ...pat, name: "Stranger", password: "the stranger's" },
      headers: ownAddress(),
    });
  async function scan(count) {
    await expect.poll(() => mailTo(pat.email)).toHaveLength(count);
    const scanner = await browser.newPage();
    for (const { text } of await mailTo(pat.email)) {
      await scanner.goto(text.match(/http\S+/)[0]);
      await expect(heading(scanner)).toBeVisible();
    }
    await scanner.close();
  }
  await asStranger("sign-up/email");
  await team.rest(team.Olga, "POST", "/invitations", { emails: [pat.email], role: "admin" });
  await scan(2);

  await followMail(page, pat, "Olga invited you");
  await page.getByRole("link", { name: "Create account" }).click();
  await page.getByLabel("Name").fill(pat.name);
  await page.getByLabel("Password").fill(pat.password);
  await button(page, "Create account").click();
  await scan(3);

  // As if the mail were read on another device.
  await page.context().clearCookies();
  await followMail(page, pat, "Verify your email address");
  await page.getByLabel("Password").fill(pat.password);
  await expectAccessible(page);
  await button(page, "Confirm and continue").click();
  await button(page, "Accept invitation").click();
  await expect(rowOf(page, pat)).toContainText("Pat");
  expect((await asStranger("sign-in/email")).status()).toBe(401);

  await followMail(page, pat, "Verify your email address");
  await expect(heading(page)).toHaveText("This invitation has been accepted");
});

test("a new address is confirmed in another browser after signing in, and admins find it", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const [team, moved] = [await makeTeam(), newcomer("Mia")];
  await openAs(team.Mia, "/account");
  await button(page, "Change address").click();
  await dialog(page).getByLabel("New email address").fill(moved.email);
  await dialog(page).getByLabel("Your password").fill(team.Mia.password);
  await button(page, "Send the link").click();
  await expect(toasts(page)).toContainText(moved.email);

  await startAgain(page, "/dev/mail");
  await followMail(page, moved, "Confirm your new email address");
  await signIn(page, team.Mia);
  await button(page, "Confirm address").click();
  await expect(heading(page)).toHaveText("Your email address was changed");

  await openAs(team.Adam, `${team.path}?search=${moved.email}`);
  await expect(bodyRows(page)).toHaveText([/Mia/]);
  await page.getByRole("link", { name: "Activity" }).click();
  await expect(page.getByText("Mia changed their email address")).toBeVisible();
});

test("a tab whose person has been replaced saves nothing, and says so", async ({ page, context, makeTeam, openAs }) => {
  const team = await makeTeam({ Olga: "owner", Adam: { role: "admin", language: "en" }, Mia: "member" });
  const loaded = ["list-sessions", "sign-in-ways"].map((route) => page.waitForResponse(`**/api/auth/${route}`));
  await openAs(team.Adam, "/account");
  await Promise.all(loaded);
  await page.getByLabel("Name").fill("Adam Renamed");
  const [name, value] = team.Mia.cookie.split("=");
  await context.addCookies([{ name, value, domain: "localhost", path: "/" }]);
  await button(page, "Save").click();
  await expect(heading(page)).toHaveText("Someone else has signed in");
  await expectAccessible(page);
  await button(page, "Continue as Mia").click();
  await expect(page.getByLabel("Name")).toHaveValue("Mia");
});

test("requiring two factors first names who lacks them, and then leads each through it", async ({
  page,
  browser,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam({ Olga: withCode, Mia: "member", Max: "member" });
  const ownBrowser = async () => (await browser.newContext({ extraHTTPHeaders: ownAddress() })).newPage();
  const [mias, maxs] = [await ownBrowser(), await ownBrowser()];
  await openAs(team.Mia, team.path, mias);
  await expect(bodyRows(mias)).toHaveCount(3);

  await openAs(team.Olga, `/app/${team.slug}/settings`);
  await page.getByRole("switch", { name: "Require two-factor for everyone" }).click();
  await expect(dialog(page).getByRole("listitem")).toHaveText([/Max/, /Mia/]);
  await expectAccessible(page);
  await button(dialog(page), "Require two-factor").click();

  await expect(heading(mias)).toHaveText("This organization requires two-factor authentication");
  await expectAccessible(mias);
  await setUpAuthenticator(mias, team.Mia);
  await expect(bodyRows(mias)).toHaveCount(3);

  await addAuthenticator(maxs);
  await openAs(team.Max, team.path, maxs);
  await addPasskey(maxs, team.Max);
  await expect(bodyRows(maxs)).toHaveCount(3);
  await Promise.all([mias.context().close(), maxs.context().close()]);
});
