// Wrangler would make one file, all of which workerd parses at each start. A module that is split off is parsed on first use.

import { rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });
for (const [name, entry] of Object.entries({ local: "src/local/index.ts", production: "src/index.ts" })) {
  await build({
    entryPoints: [entry],
    outdir: `dist/${name}`,
    bundle: true,
    splitting: true,
    format: "esm",
    conditions: ["workerd", "worker", "browser"],
    external: ["cloudflare:*", "node:*"],
    define: { "process.env.NODE_ENV": '"production"' },
    logLevel: "warning",
  });
}
