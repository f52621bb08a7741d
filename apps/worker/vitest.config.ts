import { join } from "node:path";
import { cloudflareTest, readD1Migrations } from "@cloudflare/vitest-plugin";
import { defineConfig } from "vitest/config";

const migrations = await readD1Migrations(join(import.meta.dirname, "migrations"));

export default defineConfig({
  plugins: [
    cloudflareTest({
      main: "./src/local/index.ts",
      wrangler: { configPath: "../../wrangler.toml" },
      miniflare: {
        cf: false,
        bindings: {
          BASE_URL: "http://localhost",
          BETTER_AUTH_SECRET: "a-secret-for-tests-0123456789-abcdefghij",
          SEAL_SECRET: "a-seal-secret-for-tests",
          ROLECALL_PRODUCT_KEY: "rcp_for-tests",
          MAIL_FROM: "rolecall@example.com",
          MIGRATIONS: migrations,
          MODEL_COMMANDS: Number(process.env.MODEL_COMMANDS ?? 500),
          MODEL_SEED: Number(process.env.MODEL_SEED ?? 1),
        },
      },
    }),
  ],
  test: {
    setupFiles: ["./src/testing/migrate.ts"],
    // Every test makes its own organization, so the files can share one runtime and load the app once.
    isolate: false,
    maxWorkers: 1,
    testTimeout: 60_000,
    silent: "passed-only",
    restoreMocks: true,
  },
});
