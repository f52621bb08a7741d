// What an operator does to a Cloudflare account, from a checkout or with the installed command.
import { join } from "node:path";
import { readProduct } from "../configuration/read.ts";
import { root } from "../paths.ts";
import { backUp, restore } from "./backup.ts";
import { deploy, readTarget } from "./deploy.ts";
import { wranglerIn } from "./wrangler.ts";

/** Wrangler runs in our own folder, so that it never takes the product's wrangler.toml for ours. */
const wrangler = wranglerIn(root);

/** `home` has the configuration, and keeps the secrets. The settings are checked before `prepare` begins. */
export async function deployFrom(home: string, prepare?: () => Promise<void>): Promise<void> {
  const target = readTarget(process.env, readProduct(home));
  await prepare?.();
  await deploy(wrangler, target, join(home, ".rolecall-production"), console.log);
}

export async function backUpOrRestore(command: "backup" | "restore", file: string): Promise<void> {
  await (command === "backup" ? backUp : restore)(wrangler, "--remote", file);
  console.log("Done.");
}
