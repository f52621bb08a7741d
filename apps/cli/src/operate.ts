// `pnpm run deploy`, `pnpm backup FILE` and `pnpm restore FILE`.
import { resolve } from "node:path";
import { build } from "./build.ts";
import { ExplainedError, runCommand } from "./explained-error.ts";
import { backUpOrRestore, deployFrom } from "./operations/commands.ts";
import { root } from "./paths.ts";

await runCommand(async () => {
  const [command, file, ...extra] = process.argv.slice(2);
  if (command === "deploy") {
    const flags = process.argv.slice(3).filter((flag) => flag !== "--");
    if (flags.some((flag) => !["--yes", "-y", "--dry-run"].includes(flag)))
      throw new ExplainedError("Usage: pnpm run deploy [--dry-run] [--yes]. Its settings are in docs/deploying.md.");
    return deployFrom(
      root,
      { dryRun: flags.includes("--dry-run"), yes: flags.includes("--yes") || flags.includes("-y") },
      build,
    );
  }
  if (!file || file.startsWith("-") || extra.length > 0) throw new ExplainedError(`Usage: pnpm ${command} FILE`);
  await backUpOrRestore(command === "backup" ? "backup" : "restore", resolve(process.env.INIT_CWD ?? ".", file));
});
