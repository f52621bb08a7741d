import { appendFileSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join, relative, resolve, sep } from "node:path";
import { ExplainedError } from "../explained-error.ts";
import { paths } from "../paths.ts";
import { configurationFileName } from "./read.ts";

/** These hold secrets. */
function keepOutOfGit(folder: string): void {
  const file = join(folder, ".gitignore");
  const present = existsSync(file) ? readFileSync(file, "utf8") : "";
  const missing = [".rolecall/", ".rolecall-production/", ".dev.vars"].filter(
    (line) => !present.split(/\r?\n/).includes(line),
  );
  if (missing.length > 0)
    appendFileSync(file, `${present && !present.endsWith("\n") ? "\n" : ""}${missing.join("\n")}\n`);
}

/** Answers with the file's path. */
export function writeFirstConfiguration(folder: string): string {
  const file = resolve(folder, process.env.ROLECALL_CONFIG || configurationFileName);
  if (existsSync(file)) throw new ExplainedError(`${file} exists already, and was left as it is.`);
  // The link in node_modules outlasts an upgrade, while its target may not.
  const installed = join(folder, "node_modules/rolecall", basename(paths.configurationSchema));
  const schema = relative(dirname(file), existsSync(installed) ? installed : paths.configurationSchema);
  const first = {
    $schema: `./${schema.replaceAll(sep, "/")}`,
    name: "My product",
    accent: "#0f766e",
    signUp: "open",
    createOrganizations: "anyone",
    hide: [],
    permissions: {
      "invoice:read": { label: "See invoices", roles: ["member", "billing", "viewer"] },
      "invoice:void": { label: "Void invoices" },
    },
  };
  try {
    writeFileSync(file, `${JSON.stringify(first, null, 2)}\n`);
    keepOutOfGit(folder);
  } catch (error) {
    const { path, code } = error as NodeJS.ErrnoException;
    throw new ExplainedError(`Cannot write ${path} (${code}).`);
  }
  return file;
}
