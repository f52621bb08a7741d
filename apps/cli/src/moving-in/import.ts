import { mkdtempSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { ExplainedError } from "../explained-error.ts";
import { fromAuth0 } from "./from-auth0.ts";
import { fromBetterAuth } from "./from-better-auth.ts";
import { fromClerk } from "./from-clerk.ts";
import { connectProduct } from "./product-api.ts";
import type { SourceRecord } from "./records.ts";
import { Report } from "./report.ts";
import { type Run, sendOrganizations, sendUsers } from "./send.ts";
import { Staging } from "./staging.ts";

type Source = (file: string, scratchFile: string) => AsyncGenerator<SourceRecord>;

const sources = new Map<string, Source>([
  ["better-auth", fromBetterAuth],
  ["clerk", fromClerk],
  ["auth0", fromAuth0],
]);

function showProgress(): Run["progress"] {
  let shownAt = 0;
  return (kind, done, total) => {
    if (Date.now() - shownAt < 2000 && done < total) return;
    shownAt = Date.now();
    console.error(`${done} of ${total} ${kind}…`);
  };
}

async function stage(staging: Staging, source: Source, file: string, scratchFile: string): Promise<void> {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new ExplainedError(`There is no file ${file}.`);
  let hasUsers = false;
  try {
    for await (const record of source(file, scratchFile)) {
      staging.add(record);
      hasUsers ||= record.kind === "user" && record.id !== undefined && record.email !== undefined;
    }
    if (!hasUsers)
      throw new Error(
        "no record in it has both an id and an address. Is --from right? docs/moving-in.md names the formats.",
      );
  } catch (error) {
    throw new ExplainedError(`Nothing was imported, because ${file} cannot be read: ${(error as Error).message}`);
  }
}

/** Exits with 1 if any record was not taken. */
export async function importFiles(files: string[], { from = "", dryRun = false, verified = false }): Promise<void> {
  const source = sources.get(from);
  if (!source) throw new ExplainedError(`--from must be one of ${[...sources.keys()].join(", ")}.`);
  const post = connectProduct(process.env);
  // In a long run V8 would otherwise let over 100 MB more garbage gather between collections.
  setFlagsFromString("--semi-space-growth-factor=1");
  const folder = mkdtempSync(join(tmpdir(), "rolecall-import-"));
  // It holds password hashes, so it must not outlast Ctrl+C either.
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(130));

  using staging = new Staging(join(folder, "staging.sqlite"));
  for (const [index, file] of files.entries()) await stage(staging, source, file, join(folder, `dump-${index}.sqlite`));
  const report = new Report(console.log);
  const run = { staging, report, post, dryRun, verified, progress: showProgress() };
  await sendUsers(run);
  await sendOrganizations(run);
  report.summarize(dryRun);
  if (report.hasRefusals) process.exitCode = 1;
}
