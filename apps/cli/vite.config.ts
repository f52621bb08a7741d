import { defineConfig } from "vitest/config";

// Node does not run TypeScript under node_modules, so the installed command is a bundle. It stays as deep as `src`.
export default defineConfig({
  build: { ssr: "src/rolecall.ts", target: "node24", rolldownOptions: { output: { chunkFileNames: "[name].js" } } },
  // Its default entry is a UMD file whose imports a bundler cannot follow.
  resolve: { alias: { "jsonc-parser": "jsonc-parser/lib/esm/main.js" } },
  ssr: { noExternal: true, external: ["miniflare", "wrangler"] },
  // Most tests start processes, on a machine that the Worker's tests keep busy.
  test: { testTimeout: 120_000, hookTimeout: 120_000 },
});
