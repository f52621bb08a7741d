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

const [examplePort, expressPort, mountedPort] = [
  await portFor("E2E_EXAMPLE_PORT"),
  await portFor("E2E_EXPRESS_PORT"),
  await portFor("E2E_MOUNTED_PORT"),
];
const productKey = "rcp_for-tests";

/** Playwright empties test-results before each run. */
const stateFolder = (name: string): string => join(import.meta.dirname, "test-results", name);
const ofServer = {
  timeout: 180_000,
  stderr: "ignore",
  gracefulShutdown: { signal: "SIGTERM", timeout: 5000 },
} as const;

/** Without a graphics card, imitating one takes longer than drawing plainly. */
const launchOptions = { executablePath: findBrowser(), args: ["--disable-gpu", "--disable-software-rasterizer"] };

export default defineConfig<{ basePath: string }>({
  testDir: "e2e",
  fullyParallel: true,
  workers: 2,
  forbidOnly: Boolean(process.env.CI),
  timeout: 60_000,
  expect: { timeout: 10_000 },
  reporter: "list",
  use: { baseURL, locale: "en-US", timezoneId: "UTC", launchOptions },
  projects: [
    { name: "alone", testIgnore: "example.spec.ts" },
    {
      name: "mounted",
      testMatch: ["member-list.spec.ts", "role-change.spec.ts", "live.spec.ts", "sso.spec.ts"],
      grepInvert: /sso\.spec\.ts (?!OIDC)/,
      use: { baseURL: `http://localhost:${expressPort}`, basePath: "/account" },
    },
    {
      name: "example",
      testMatch: "example.spec.ts",
      use: { baseURL: `http://localhost:${examplePort}`, basePath: "/account" },
    },
  ],
  webServer: [
    { command: "node e2e/support/provider.ts", url: providerUrl, env: { PORT: providerPort } },
    {
      command: "node apps/cli/src/start.ts",
      url: `${baseURL}/api/health`,
      env: {
        PORT: port,
        ROLECALL_STATE: stateFolder("state"),
        ROLECALL_PRODUCT_KEY: productKey,
        MICROSOFT_CLIENT_ID: "for-tests",
        MICROSOFT_CLIENT_SECRET: "for-tests",
        MICROSOFT_AUTHORITY: providerUrl,
      },
      ...ofServer,
    },
    {
      command: "node apps/cli/src/example.ts",
      url: `http://localhost:${examplePort}/account/api/health`,
      env: { PORT: examplePort, ROLECALL_STATE: stateFolder("example"), ROLECALL_PRODUCT_KEY: productKey },
      ...ofServer,
    },
    {
      command: "node apps/cli/src/start.ts",
      url: `http://localhost:${mountedPort}/account/api/health`,
      env: {
        PORT: mountedPort,
        BASE_URL: `http://localhost:${expressPort}/account`,
        ROLECALL_STATE: stateFolder("mounted"),
        ROLECALL_PRODUCT_KEY: productKey,
        WRANGLER_REGISTRY_PATH: stateFolder("registry"),
      },
      ...ofServer,
    },
    {
      command: "node examples/express/server.mjs",
      url: `http://localhost:${expressPort}/account/api/health`,
      env: {
        PORT: expressPort,
        ROLECALL_UPSTREAM: `http://127.0.0.1:${mountedPort}`,
        ROLECALL_PRODUCT_KEY: productKey,
      },
    },
  ],
});
