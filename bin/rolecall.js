#!/usr/bin/env node
// Wrangler needs a newer Node than many machines have, so the command runs on the one that the package brings.
import { spawn } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const require = createRequire(import.meta.url);
const node = join(dirname(require.resolve("node/package.json")), require("node/package.json").bin.node);
const command = fileURLToPath(new URL("../apps/cli/dist/rolecall.js", import.meta.url));

const child = spawn(node, [command, ...process.argv.slice(2)], { stdio: "inherit" });
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => child.kill(signal));
child.on("error", (error) => {
  console.error(`The package's own Node did not start (${error.code}). Install it again with install scripts allowed.`);
  process.exit(1);
});
child.on("exit", (code) => process.exit(code ?? 1));
