// Finds out what a Cloudflare account has, before anything is changed.

import { unstable_readConfig } from "wrangler";
import { basePathOf } from "../base-url.ts";
import { ExplainedError } from "../explained-error.ts";
import { migrationNames } from "../migrate.ts";
import { paths } from "../paths.ts";
import { type CloudflareApi, wordErrors } from "./cloudflare.ts";
import { mailDomainOf, ownDomainOf, type Target } from "./target.ts";
import { namesIn, unlessAbsent, type Wrangler } from "./wrangler.ts";

export interface Account {
  wrangler: Wrangler;
  api: CloudflareApi;
}

export interface Survey {
  missingDatabases: string[];
  missingQueues: string[];
  migrationsToApply: string[];
  /** Undefined if there is no Worker yet. */
  secrets: string[] | undefined;
  canSendMail: boolean;
  /** Set if the Worker is to get a custom domain that it lacks. */
  newDomain: { hostname: string; zoneId: string } | undefined;
  otherDomains: string[];
  /** What would make the deployment fail or do harm, each with its remedy. */
  obstacles: string[];
}

const { name, d1_databases, queues } = unstable_readConfig({ config: paths.wranglerConfig });
export const workerName: string = name ?? "";

/** What an account that has no Rolecall looks like. */
export function emptySurvey(target: Target): Survey {
  const hostname = ownDomainOf(target);
  return {
    missingDatabases: d1_databases.flatMap(({ database_name }) => database_name ?? []),
    missingQueues: queues.consumers?.map(({ queue }) => queue) ?? [],
    migrationsToApply: migrationNames(),
    secrets: undefined,
    canSendMail: false,
    newDomain: hostname ? { hostname, zoneId: "" } : undefined,
    otherDomains: [],
    obstacles: [],
  };
}

async function appliedMigrations(wrangler: Wrangler): Promise<string[]> {
  const answer = await wrangler(
    "d1",
    "execute",
    "DB",
    "--remote",
    "--json",
    "--command",
    "select name from d1_migrations",
  ).catch(unlessAbsent(/no such table/));
  return answer ? JSON.parse(answer)[0].results.map((row: { name: string }) => row.name) : [];
}

/** The list has a domain whether or not sending is on for it. */
export async function canSendFrom(wrangler: Wrangler, domain: string): Promise<boolean> {
  const table = await wrangler("email", "sending", "list", domain);
  const rows = table.split("\n").map((line) => line.split(/[\s│]+/).filter(Boolean));
  return rows.some(([listed, enabled]) => listed === domain && enabled === "yes");
}

async function findZone(api: CloudflareApi, hostname: string): Promise<string | undefined> {
  for (let labels = hostname.split("."); labels.length > 1; labels = labels.slice(1)) {
    const zones = await api<{ id: string }[]>("GET", `/zones?name=${labels.join(".")}`);
    if (!zones.result) throw new ExplainedError(`Your zones could not be listed: ${wordErrors(zones)}`);
    if (zones.result[0]) return zones.result[0].id;
  }
  return undefined;
}

async function surveyDomains(
  api: CloudflareApi,
  hostname: string | undefined,
): Promise<Pick<Survey, "newDomain" | "otherDomains" | "obstacles">> {
  if (!hostname) return { newDomain: undefined, otherDomains: [], obstacles: [] };
  async function domainsWhere(filter: string): Promise<{ hostname: string; service: string }[]> {
    const answer = await api<{ hostname: string; service: string }[]>("GET", `/account/workers/domains?${filter}`);
    if (!answer.result) throw new ExplainedError(`Your custom domains could not be listed: ${wordErrors(answer)}`);
    return answer.result;
  }
  const otherDomains = (await domainsWhere(`service=${workerName}`))
    .map((domain) => domain.hostname)
    .filter((own) => own !== hostname);
  const without = (...obstacles: string[]): Awaited<ReturnType<typeof surveyDomains>> => ({
    newDomain: undefined,
    otherDomains,
    obstacles,
  });
  const remedy = "Choose another host for BASE_URL, or give it a path that your product forwards.";

  const [holder] = await domainsWhere(`hostname=${hostname}`);
  if (holder)
    return holder.service === workerName
      ? without()
      : without(`${hostname} belongs to the Worker "${holder.service}". ${remedy}`);
  const zoneId = await findZone(api, hostname);
  if (!zoneId)
    return without(
      `${hostname} is in no zone of this account. Add its domain to Cloudflare, or use a workers.dev address.`,
    );
  // Wrangler's own sign-in may not read DNS. Cloudflare then refuses the domain when it is attached.
  const { result: records = [] } = await api<{ type: string }[]>(
    "GET",
    `/zones/${zoneId}/dns_records?name=${hostname}`,
  );
  if (records.some(({ type }) => ["A", "AAAA", "CNAME"].includes(type)))
    return without(
      `${hostname} has a DNS record, so something is served there. ${remedy} If the record is unused, delete it.`,
    );
  return { newDomain: { hostname, zoneId }, otherDomains, obstacles: [] };
}

const noSubdomainCode = 10_007;

async function subdomainObstacles(api: CloudflareApi, { baseUrl }: Target): Promise<string[]> {
  const { result, errors } = await api<{ subdomain: string }>("GET", "/account/workers/subdomain");
  if (errors.some(({ code }) => code === noSubdomainCode))
    return [
      "The account has no workers.dev subdomain, which scheduled runs need. Open Workers & Pages in the dashboard once to get one.",
    ];
  const { hostname } = new URL(baseUrl);
  const own = `${workerName}.${result?.subdomain}.workers.dev`;
  const isOthers = result && !basePathOf(baseUrl) && hostname.endsWith(".workers.dev") && hostname !== own;
  return isOthers ? [`The Worker's address will be ${own}, not ${hostname}. Put that in BASE_URL.`] : [];
}

export async function survey({ wrangler, api }: Account, target: Target): Promise<Survey> {
  const empty = emptySurvey(target);
  const databases = namesIn(await wrangler("d1", "list", "--json"));
  const missingDatabases = empty.missingDatabases.filter((database) => !databases.includes(database));
  const applied = missingDatabases.length > 0 ? [] : await appliedMigrations(wrangler);
  const missingQueues: string[] = [];
  for (const queue of empty.missingQueues) {
    if ((await wrangler("queues", "info", queue).catch(unlessAbsent(/does not exist/))) === undefined)
      missingQueues.push(queue);
  }
  const secrets = await wrangler("secret", "list", "--format", "json").catch(unlessAbsent(/Worker ".*" not found/));

  const mailDomain = mailDomainOf(target);
  const hasMailZone = (await findZone(api, mailDomain)) !== undefined;
  const domains = await surveyDomains(api, ownDomainOf(target));
  return {
    ...domains,
    missingDatabases,
    missingQueues,
    migrationsToApply: empty.migrationsToApply.filter((migration) => !applied.includes(migration)),
    secrets: secrets === undefined ? undefined : namesIn(secrets),
    canSendMail: hasMailZone && (await canSendFrom(wrangler, mailDomain)),
    obstacles: [
      ...domains.obstacles,
      ...(await subdomainObstacles(api, target)),
      ...(hasMailZone ? [] : [`${mailDomain} is in no zone of this account. MAIL_FROM must be on a domain that is.`]),
    ],
  };
}
