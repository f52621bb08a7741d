// `pnpm run deploy`, `pnpm backup FILE` and `pnpm restore FILE`.
import { resolve } from "node:path";
import { build } from "./build.ts";
import { ExplainedError, runCommand } from "./explained-error.ts";
import { backUpOrRestore, deployFrom } from "./operations/commands.ts";
import { root } from "./paths.ts";

await runCommand(async () => {
  const [command, file, ...extra] = process.argv.slice(2);
  if (command === "deploy") {
    if (file) throw new ExplainedError("pnpm run deploy takes no arguments. Its settings are in docs/deploying.md.");
    return deployFrom(root, build);
  }
  if (!file || file.startsWith("-") || extra.length > 0) throw new ExplainedError(`Usage: pnpm ${command} FILE`);
  await backUpOrRestore(command === "backup" ? "backup" : "restore", resolve(process.env.INIT_CWD ?? ".", file));
});
