// The steps of a deployment. Each says what it will do before any is done.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { basePathOf } from "../base-url.ts";
import { ExplainedError } from "../explained-error.ts";
import { createMigrationsTable } from "../migrate.ts";
import { paths } from "../paths.ts";
import { loadSecrets, secretNames } from "../secrets.ts";
import { wordErrors } from "./cloudflare.ts";
import { type Account, canSendFrom, type Survey, workerName } from "./survey.ts";
import { mailDomainOf, ownDomainOf, type Target } from "./target.ts";
import { withUpload } from "./upload.ts";

export interface Step {
  wording: string;
  /** Every upgrade has these. The others add something to the account. */
  isRoutine?: boolean;
  run: (account: Account) => Promise<unknown>;
}

/** As a file, because `d1 migrations apply` hands the SQL to a splitter that can cut a trigger in two. */
async function applyMigration({ wrangler }: Account, name: string): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "rolecall-migration-"));
  const file = join(folder, name);
  const sql = readFileSync(join(paths.migrations, name), "utf8").replaceAll("--> statement-breakpoint", "");
  writeFileSync(file, `${createMigrationsTable};\n${sql}\ninsert into d1_migrations (name) values ('${name}');\n`);
  await wrangler("d1", "execute", "DB", "--remote", "--yes", "--file", file).finally(() =>
    rmSync(folder, { recursive: true }),
  );
}

function enableMail(domain: string): Step {
  return {
    wording: `Turn on Email Sending for ${domain}. This adds DNS records, with a DMARC policy of p=reject if it has none.
  Other services' mail from ${domain} may then be rejected, so use a subdomain that sends nothing else.`,
    run: async ({ wrangler }) => {
      await wrangler("email", "sending", "enable", domain);
      if (!(await canSendFrom(wrangler, domain)))
        throw new ExplainedError(
          `Email Sending is still off for ${domain}. Finish its set-up under Email Service in the dashboard, then deploy again.`,
        );
    },
  };
}

async function upload(
  { wrangler }: Account,
  target: Target,
  secretsFolder: string,
  toGenerate: string[],
): Promise<void> {
  const { baseUrl, mailFrom, trustedOrigins } = target;
  const vars = [
    `BASE_URL:${baseUrl}`,
    `MAIL_FROM:${mailFrom}`,
    ...(trustedOrigins ? [`TRUSTED_ORIGINS:${trustedOrigins}`] : []),
  ];
  const file = join(secretsFolder, "upload.json");
  const secrets = { ...target.secrets };
  const hasSecrets = toGenerate.length + Object.keys(secrets).length > 0;
  if (hasSecrets) {
    mkdirSync(secretsFolder, { recursive: true, mode: 0o700 });
    for (const name of toGenerate) secrets[name] = loadSecrets(secretsFolder, toGenerate)[name] ?? "";
    writeFileSync(file, JSON.stringify(secrets), { mode: 0o600 });
  }
  await withUpload(basePathOf(baseUrl), target.product, ownDomainOf(target) !== undefined, (config) =>
    wrangler(
      "deploy",
      ...vars.flatMap((pair) => ["--var", pair]),
      "--config",
      config,
      ...(hasSecrets ? ["--secrets-file", file] : []),
    ),
  ).finally(() => rmSync(file, { force: true }));
}

/** Not with wrangler's `--domain`: without a terminal that replaces a DNS record, and it drops the Worker's other domains. */
function attachDomain({ hostname, zoneId }: NonNullable<Survey["newDomain"]>): Step {
  return {
    wording: `Serve it at ${hostname}, which gets a DNS record. An existing one is never replaced.`,
    run: async ({ api }) => {
      const answer = await api("PUT", "/account/workers/domains", { hostname, service: workerName, zone_id: zoneId });
      if (!answer.result)
        throw new ExplainedError(
          `${hostname} was left as it is: ${wordErrors(answer)}. Free that name or choose another, then deploy again.`,
        );
    },
  };
}

export function planDeployment(found: Survey, target: Target, secretsFolder: string): Step[] {
  const toGenerate = secretNames.filter((name) => !found.secrets?.includes(name) && !target.secrets[name]);
  const given = Object.keys(target.secrets);
  const aboutWorker = [
    `${found.secrets ? "Replace the code and variables of" : "Create"} the Worker "${workerName}", for ${target.baseUrl}.`,
    given.length > 0 && `It gets these secrets from the environment: ${given.join(", ")}.`,
    toGenerate.length > 0 &&
      `It gets these from ${join(secretsFolder, "secrets.json")}, made if need be: ${toGenerate.join(", ")}.`,
    toGenerate.length > 0 &&
      "Keep a copy of that file: Cloudflare does not give secrets back, and a restore needs them.",
    found.otherDomains.length > 0 && `It keeps its other domains: ${found.otherDomains.join(", ")}.`,
  ];
  return [
    ...found.missingDatabases.map(
      (name): Step => ({
        wording: `Create the D1 database "${name}".`,
        run: ({ wrangler }) => wrangler("d1", "create", name, "--update-config=false"),
      }),
    ),
    ...found.missingQueues.map(
      (name): Step => ({
        wording: `Create the queue "${name}".`,
        run: ({ wrangler }) => wrangler("queues", "create", name),
      }),
    ),
    ...(found.canSendMail ? [] : [enableMail(mailDomainOf(target))]),
    // Before the new code, which needs them. The running code is unharmed, since a migration only adds.
    ...found.migrationsToApply.map(
      (name): Step => ({
        wording: `Apply the migration ${name}.`,
        isRoutine: true,
        run: (account) => applyMigration(account, name),
      }),
    ),
    {
      wording: aboutWorker.filter(Boolean).join("\n  "),
      isRoutine: found.secrets !== undefined,
      run: (account) => upload(account, target, secretsFolder, toGenerate),
    },
    ...(found.newDomain ? [attachDomain(found.newDomain)] : []),
  ];
}
