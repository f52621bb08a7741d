// Wrangler would make one file, all of which workerd parses at each start. A module that is split off is parsed on first use.

import { rmSync } from "node:fs";
import { isBuiltin } from "node:module";
import { build, type Plugin } from "esbuild";

/** The SAML libraries are CommonJS, and a module has no `require`. Each built-in that they ask for becomes an import. */
const importBuiltIns: Plugin = {
  name: "import-built-ins",
  setup({ onResolve, onLoad }): void {
    onResolve({ filter: /^[\w:/]+$/ }, ({ path, kind }) =>
      kind === "require-call" && isBuiltin(path)
        ? { path: path.replace(/^(node:)?/, "node:"), namespace: "built-in" }
        : undefined,
    );
    onLoad({ filter: /./, namespace: "built-in" }, ({ path }) => ({
      contents: `import builtIn from "${path}"; module.exports = builtIn;`,
    }));
  },
};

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
    plugins: [importBuiltIns],
    logLevel: "warning",
  });
}
