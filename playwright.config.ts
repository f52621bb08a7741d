import { once } from "node:events";
import { createServer } from "node:net";
import { join } from "node:path";
import { defineConfig } from "@playwright/test";
import { findBrowser } from "./e2e/support/browser.ts";

/** Workers load this file again, and inherit the port that was picked first. */
async function portFor(name: string): Promise<string> {
  if (process.env[name]) return process.env[name];
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  process.env[name] = String(probe.address().port);
  await once(probe.close(), "close");
  return process.env[name];
}

const port = await portFor("E2E_PORT");
const providerPort = await portFor("E2E_PROVIDER_PORT");
const baseURL = `http://localhost:${port}`;
const providerUrl = `http://127.0.0.1:${providerPort}`;

export default defineConfig({
  testDir: "e2e",
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: "list",
  use: { baseURL, locale: "en-US", timezoneId: "UTC", launchOptions: { executablePath: findBrowser() } },
  webServer: [
    { command: "node e2e/support/provider.ts", url: providerUrl, env: { PORT: providerPort } },
    {
      command: "node apps/cli/src/start.ts",
      url: `${baseURL}/api/health`,
      env: {
        PORT: port,
        // Playwright empties test-results before each run.
        ROLECALL_STATE: join(import.meta.dirname, "test-results/state"),
        MICROSOFT_CLIENT_ID: "for-tests",
        MICROSOFT_CLIENT_SECRET: "for-tests",
        MICROSOFT_AUTHORITY: providerUrl,
      },
      timeout: 180_000,
      stderr: "ignore",
      gracefulShutdown: { signal: "SIGTERM", timeout: 5000 },
    },
  ],
});
