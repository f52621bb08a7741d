import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { announce } from "./announce.ts";
import { writeFirstConfiguration } from "./configuration/init.ts";
import { ExplainedError, runCommand } from "./explained-error.ts";
import { root } from "./paths.ts";
import { readSettings } from "./settings.ts";
import { verifyExport } from "./verify-export.ts";
import { isTrail, verifyReport } from "./verify-report.ts";

const usage = `Usage: rolecall verify FILE [REPORT] [--key PUBLIC_KEY]
       rolecall init
       rolecall serve [--demo]
       rolecall deploy [--dry-run] [--yes]
       rolecall backup FILE | restore FILE
       rolecall import FILE… --from better-auth|clerk|auth0 [--dry-run] [--verified]
       rolecall --help | --version

verify    Checks a JSON Lines export of the audit trail, offline. Exits with 0 if it is intact and 1 if not.
          With the report of an access review, as JSON or CSV, it also checks that against its hash in the trail.
  --key   The deployment's public key, as its Activity page shows it. Also read from ROLECALL_PUBLIC_KEY.

init      Writes a first rolecall.config.json. The other commands use that file, or the one that ROLECALL_CONFIG names.

serve     Runs Rolecall on this machine, for trying it out and for developing against it.
  --demo  Adds a demo organization, and the fixture route for tests.
          PORT (8787), BASE_URL, ROLECALL_PRODUCT_KEY, ROLECALL_STATE (./.rolecall) and ROLECALL_D1_DELAY_MS (0)
          are read from the environment.

deploy    Deploys to your Cloudflare account, or upgrades what is there. It needs BASE_URL and MAIL_FROM.
          It shows its plan and asks. --dry-run only shows the plan, and --yes does not ask.

backup    Writes the deployed database to a file.
restore   Loads such a file into a deployment's empty database.

import    Brings in the users of another system, and Better Auth's organizations. It needs ROLECALL_URL and
          ROLECALL_PRODUCT_KEY, can be run again, and exits with 1 if any record was not taken.
  --verified  Treats every address as verified.`;

const options = {
  key: { type: "string" },
  demo: { type: "boolean" },
  from: { type: "string" },
  verified: { type: "boolean" },
  "dry-run": { type: "boolean" },
  yes: { type: "boolean", short: "y" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const optionsByCommand: Record<string, string[]> = {
  serve: ["demo"],
  verify: ["key"],
  deploy: ["dry-run", "yes"],
  import: ["from", "dry-run", "verified"],
};

function readArguments(): ReturnType<typeof parseArgs<{ allowPositionals: true; options: typeof options }>> {
  try {
    return parseArgs({ allowPositionals: true, options });
  } catch (error) {
    throw new ExplainedError(`${(error as Error).message.split(". ")[0]}.\n\n${usage}`);
  }
}

async function verify(
  first: string,
  second: string | undefined,
  givenKey = process.env.ROLECALL_PUBLIC_KEY,
): Promise<void> {
  const key = givenKey?.trim().toLowerCase();
  if (key !== undefined && !/^[0-9a-f]{64}$/.test(key))
    throw new ExplainedError("The public key must be 64 hexadecimal digits.");
  const [trail, report] = second && (await isTrail(second)) ? [second, first] : [first, second];
  const { head, completion } = report
    ? await verifyReport({ trail, report }, key)
    : { head: await verifyExport(trail, key), completion: undefined };
  console.log(`Intact: ${head.seq} entries of organization ${head.organizationId}, signed ${head.signedAt}.`);
  if (completion)
    console.log(
      `The report of ${JSON.stringify(completion.after.review)} is intact: entry ${completion.seq} of ${completion.at} has its hash.`,
    );
  if (!key) {
    console.log(
      `The key came from the file itself, so compare it with the one on the Activity page, or pass that as --key:\n${head.publicKey}`,
    );
  }
}

async function serveHere(demo = false): Promise<void> {
  const settings = await readSettings({ demo, home: process.cwd() });
  // Wrangler takes a second to load, which the other commands need not wait for.
  const { serve } = await import("./serve.ts");
  announce(settings, await serve(settings));
}

const operations = (): Promise<typeof import("./operations/commands.ts")> => import("./operations/commands.ts");

await runCommand(async () => {
  const { positionals, values } = readArguments();
  const [command, file, ...extra] = positionals;
  if (values.help) return console.log(usage);
  if (values.version) return console.log(JSON.parse(readFileSync(join(root, "package.json"), "utf8")).version);
  const allowed = optionsByCommand[command ?? ""] ?? [];
  if (Object.keys(values).some((name) => !allowed.includes(name))) throw new ExplainedError(usage);
  if (command === "import" && file)
    return (await import("./moving-in/import.ts")).importFiles([file, ...extra], {
      ...values,
      dryRun: values["dry-run"],
    });
  if (command === "verify" && file && extra.length <= 1) return verify(file, extra[0], values.key);
  if (extra.length > 0) throw new ExplainedError(usage);
  if (command === "serve" && !file) return serveHere(values.demo);
  if (command === "init" && !file)
    return console.log(`Wrote ${writeFirstConfiguration(process.cwd())}. Edit it, then run: npx rolecall serve`);
  if (command === "deploy" && !file)
    return (await operations()).deployFrom(process.cwd(), { yes: values.yes, dryRun: values["dry-run"] });
  if ((command === "backup" || command === "restore") && file)
    return (await operations()).backUpOrRestore(command, resolve(file));
  throw new ExplainedError(usage);
});
