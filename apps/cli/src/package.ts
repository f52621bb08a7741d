import { execSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { build } from "./build.ts";
import { runCommand } from "./explained-error.ts";
import { paths, root } from "./paths.ts";

await runCommand(async () => {
  await build(["@repo/worker", "@repo/cli", "@rolecall/sdk"]);
  const folder = join(root, "dist");
  mkdirSync(folder, { recursive: true });
  const pack = (cwd: string): string =>
    join(folder, execSync(`npm pack --silent --pack-destination "${folder}"`, { cwd, encoding: "utf8" }).trim());
  // Scripts take the standard output for the path of the command's tarball.
  console.error(pack(paths.sdk));
  console.log(pack(root));
});
