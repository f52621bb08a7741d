// Remakes the pictures in this folder from the demo, in a server of its own.

import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium, type Page } from "@playwright/test";
import { build } from "../../apps/cli/src/build.ts";
import { serve } from "../../apps/cli/src/serve.ts";
import { freePort } from "../../apps/cli/src/settings.ts";
import { findBrowser } from "../../e2e/support/browser.ts";

async function save(page: Page, name: string): Promise<void> {
  await page.screenshot({ path: join(import.meta.dirname, `${name}.png`), animations: "disabled" });
}

await build();
const stateFolder = mkdtempSync(join(tmpdir(), "rolecall-screenshots-"));
const port = await freePort();
const { runtime } = await serve({ port, stateFolder, d1DelayMs: 0, demo: true });
const browser = await chromium.launch({ executablePath: findBrowser() });
try {
  const page = await browser.newPage({
    viewport: { width: 1100, height: 760 },
    deviceScaleFactor: 1.5,
    locale: "en-US",
  });
  await page.goto(`http://localhost:${port}/app/acme/members`);
  await page.getByRole("button", { name: "Admin", exact: true }).click();
  await page.getByRole("combobox").first().click();
  await page.getByRole("listbox").waitFor();
  await save(page, "members");

  await page.goto(`http://localhost:${port}/app/acme/activity/reviews`);
  await page.getByRole("link", { name: "Quarterly review" }).click();
  await page.locator("[data-undecided] button:focus").waitFor();
  await save(page, "review");
} finally {
  await browser.close();
  await runtime.dispose();
  rmSync(stateFolder, { recursive: true, force: true });
}
