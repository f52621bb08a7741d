import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { ExplainedError } from "../explained-error.ts";

/** Answers what wrangler printed, or throws with it. */
export type Wrangler = (...args: string[]) => Promise<string>;

export const wranglerProgram: string = join(
  dirname(createRequire(import.meta.url).resolve("wrangler/package.json")),
  "bin/wrangler.js",
);

export function wranglerIn(cwd: string): Wrangler {
  const env = { ...process.env, WRANGLER_HIDE_BANNER: "true", NO_COLOR: "1" };
  return (...args) =>
    promisify(execFile)(process.execPath, [wranglerProgram, ...args], { cwd, env, maxBuffer: 2 ** 28 }).then(
      ({ stdout }) => stdout,
      ({ stdout, stderr }) =>
        Promise.reject(new ExplainedError(`wrangler ${args.join(" ")} failed:\n${stdout}${stderr}`)),
    );
}

/** Only the answer that names an absence counts as one. Taking an outage for it could replace a secret. */
export function unlessAbsent(absent: RegExp): (error: Error) => undefined {
  return (error) => {
    if (!absent.test(error.message)) throw error;
    return undefined;
  };
}

export const namesIn = (json = "[]"): string[] => JSON.parse(json).map(({ name }: { name: string }) => name);
