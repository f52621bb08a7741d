import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { promisify } from "node:util";
import { ExplainedError } from "./explained-error.ts";
import { root } from "./paths.ts";

const offline = { TURBO_TELEMETRY_DISABLED: "1", WRANGLER_SEND_METRICS: "false", WRANGLER_HIDE_BANNER: "true" };

/** Builds the page and the Worker, or the workspaces that are named. Turbo skips what has not changed. */
export async function build(workspaces = ["@repo/worker"]): Promise<void> {
  const turbo = createRequire(import.meta.url).resolve("turbo");
  try {
    await promisify(execFile)(
      process.execPath,
      [turbo, "run", "build", ...workspaces.map((name) => `--filter=${name}`), "--output-logs=errors-only"],
      {
        cwd: root,
        env: { ...process.env, ...offline },
      },
    );
  } catch (error) {
    const { stdout, stderr } = error as { stdout?: string; stderr?: string };
    throw new ExplainedError(`The build failed:\n${stdout ?? ""}${stderr ?? ""}`);
  }
}
