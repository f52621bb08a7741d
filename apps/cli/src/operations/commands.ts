// What an operator does to a Cloudflare account, from a checkout or with the installed command.

import { join } from "node:path";
import { createInterface } from "node:readline/promises";
import { readProduct } from "../configuration/read.ts";
import { root } from "../paths.ts";
import { backUp, restore } from "./backup.ts";
import { connectApi } from "./cloudflare.ts";
import { type DeployOptions, deploy } from "./deploy.ts";
import { readTarget } from "./target.ts";
import { wranglerIn } from "./wrangler.ts";

/** Wrangler runs in our own folder, so that it never takes the product's wrangler.toml for ours. */
const wrangler = wranglerIn(root);

async function askInTerminal(): Promise<boolean> {
  using terminal = createInterface({ input: process.stdin, output: process.stdout });
  return /^y(es)?$/i.test((await terminal.question("Go ahead? (y/N) ").catch(() => "")).trim());
}

/** `home` has the configuration, and keeps the secrets. `prepare` begins only once the plan is agreed. */
export async function deployFrom(
  home: string,
  flags: Pick<DeployOptions, "yes" | "dryRun">,
  prepare?: () => Promise<void>,
): Promise<void> {
  const target = readTarget(process.env, readProduct(home));
  const api = await connectApi(wrangler, process.env);
  await deploy(api && { wrangler, api }, target, {
    ...flags,
    prepare,
    secretsFolder: join(home, ".rolecall-production"),
    say: console.log,
    ask: process.stdin.isTTY && process.stdout.isTTY ? askInTerminal : undefined,
  });
}

export async function backUpOrRestore(command: "backup" | "restore", file: string): Promise<void> {
  const remarks = await (command === "backup" ? backUp : restore)(wrangler, "--remote", file);
  for (const remark of remarks) console.log(remark);
  console.log("Done.");
}
