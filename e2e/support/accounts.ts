import { expect } from "@playwright/test";
import { Secret, TOTP } from "otpauth";

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });
export const dialog = (page) => page.getByRole("dialog").filter({ has: page.getByRole("heading") });
export const heading = (page) => page.getByRole("heading", { level: 1 });

export const newcomer = (name) => ({
  name,
  email: `${crypto.randomUUID()}@example.com`,
  password: "correct horse battery",
});

export async function signIn(page, { email, password }) {
  await expect(heading(page)).toHaveText("Sign in");
  await page.getByLabel("Email").fill(email);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await button(page, "Sign in").click();
}

/** Opens the newest mail with this subject in the local mailbox, and follows its link. */
export async function followMail(page, { email }, subject, basePath = "") {
  const message = page.locator("details", { hasText: subject }).first();
  await expect(async () => {
    await page.goto(`${basePath}/dev/mail?to=${email}`);
    expect(await message.count()).toBe(1);
  }).toPass({ timeout: 15_000 });
  await message.evaluate((details) => details.setAttribute("open", ""));
  await message.frameLocator("iframe").getByRole("link").click();
}

/** Gives the page a device that makes and uses passkeys whenever it is asked. */
export async function addAuthenticator(page, { verifiesUser = true } = {}) {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("WebAuthn.enable");
  const { authenticatorId } = await devTools.send("WebAuthn.addVirtualAuthenticator", {
    options: {
      protocol: "ctap2",
      transport: "internal",
      hasResidentKey: true,
      hasUserVerification: true,
      isUserVerified: true,
    },
  });
  // It then signs as a device does that has checked no PIN or fingerprint.
  if (!verifiesUser) await devTools.send("WebAuthn.setResponseOverrideBits", { authenticatorId, isBadUV: true });
}

export async function addPasskey(page, { password }, name = "") {
  await button(page, "Add a passkey").click();
  await dialog(page).getByLabel("Name (optional)").fill(name);
  await dialog(page).getByLabel("Your password").fill(password);
  await button(dialog(page), "Continue").click();
}

/** The code of a fixture person's authenticator. */
export const fixtureCode = () => new TOTP({ secret: Secret.fromUTF8("rolecall-fixture-totp") }).generate();

/** Returns the authenticator and the backup codes. */
export async function setUpAuthenticator(page, { password }) {
  await button(page, "Turn on").click();
  await dialog(page).getByLabel("Your password").fill(password);
  await button(page, "Continue").click();
  await expect(page.getByRole("img", { name: "QR code" })).toBeVisible();
  const authenticator = new TOTP({ secret: await dialog(page).locator("code").innerText() });
  await dialog(page).getByRole("textbox", { name: "Code" }).fill(authenticator.generate());
  await button(page, "Verify").click();
  await expect(dialog(page).getByRole("listitem")).toHaveCount(10);
  const backupCodes = await dialog(page).getByRole("listitem").allInnerTexts();
  await button(page, "Done").click();
  return { authenticator, backupCodes };
}

/** The same, on the account page. */
export async function turnOnTwoFactor(page, person) {
  const made = await setUpAuthenticator(page, person);
  await expect(page.getByText("Two-factor is on.")).toBeVisible();
  return made;
}

export async function pickNewOwner(page, name) {
  await page.getByRole("combobox", { name: "New owner" }).fill(name);
  await page.getByRole("option", { name }).click();
}
