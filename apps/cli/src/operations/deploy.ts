import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unstable_readConfig } from "wrangler";
import { basePathOf, parseBaseUrl } from "../base-url.ts";
import { noProduct, type Product } from "../configuration/read.ts";
import { ExplainedError } from "../explained-error.ts";
import { paths } from "../paths.ts";
import { givenSecrets, loadSecrets, secretNames } from "../secrets.ts";
import { withUpload } from "./upload.ts";
import type { Wrangler } from "./wrangler.ts";

export interface Target {
  baseUrl: string;
  product: Product;
  mailFrom: string;
  trustedOrigins: string;
  /** Set or replaced at every deployment that gives them. */
  secrets: Record<string, string>;
}

export function readTarget(env: NodeJS.ProcessEnv, product: Product = noProduct): Target {
  const missing = ["BASE_URL", "MAIL_FROM"].filter((name) => !env[name]);
  if (missing.length > 0) throw new ExplainedError(`Not set: ${missing.join(", ")}. See docs/deploying.md.`);
  const { BASE_URL = "", MAIL_FROM = "", TRUSTED_ORIGINS = "" } = env;
  const isOrigin = (text: string): boolean => /^https:\/\/[\w.-]+\/?$/.test(text.trim());
  const baseUrl = parseBaseUrl(BASE_URL);
  if (!baseUrl || !isOrigin(new URL(baseUrl).origin))
    throw new ExplainedError(
      `BASE_URL must be like https://members.example.com or https://app.example.com/account, not "${BASE_URL}".`,
    );
  if (!/^[^\s@<>]+@[\w-]+(\.[\w-]+)+$/.test(MAIL_FROM))
    throw new ExplainedError(`MAIL_FROM must be an e-mail address, not "${MAIL_FROM}".`);
  if (TRUSTED_ORIGINS && !TRUSTED_ORIGINS.split(",").every(isOrigin)) {
    throw new ExplainedError(`TRUSTED_ORIGINS must be https origins separated by commas, not "${TRUSTED_ORIGINS}".`);
  }
  const secrets = givenSecrets(env);
  if (secrets.ROLECALL_PRODUCT_KEY?.split(",").some((key) => key.trim().length < 20))
    throw new ExplainedError(
      "ROLECALL_PRODUCT_KEY is too short: a key needs at least 16 random characters after rcp_.",
    );
  return {
    baseUrl,
    product,
    mailFrom: MAIL_FROM,
    trustedOrigins: TRUSTED_ORIGINS,
    secrets,
  };
}

/** Only the answer that names an absence counts as one. Taking an outage for it could replace a secret. */
function unlessAbsent(absent: RegExp): (error: Error) => undefined {
  return (error) => {
    if (!absent.test(error.message)) throw error;
    return undefined;
  };
}

const namesIn = (json = "[]"): string[] => JSON.parse(json).map(({ name }: { name: string }) => name);

async function createWhatIsMissing(
  wrangler: Wrangler,
  { mailFrom }: Target,
  say: (line: string) => void,
): Promise<void> {
  const config = unstable_readConfig({ config: paths.wranglerConfig });
  const create = (...args: string[]): Promise<string> => {
    say(`wrangler ${args.join(" ")}`);
    return wrangler(...args);
  };
  const databases = namesIn(await wrangler("d1", "list", "--json"));
  for (const name of config.d1_databases.flatMap(({ database_name }) => database_name ?? [])) {
    if (!databases.includes(name)) await create("d1", "create", name, "--update-config=false");
  }
  for (const { queue } of config.queues.consumers ?? []) {
    const found = await wrangler("queues", "info", queue).catch(unlessAbsent(/does not exist/));
    if (found === undefined) await create("queues", "create", queue);
  }
  const domain = mailFrom.slice(mailFrom.indexOf("@") + 1).toLowerCase();
  const senders = await wrangler("email", "sending", "list", domain);
  if (!senders.split(/[\s│]+/).includes(domain)) await create("email", "sending", "enable", domain);
}

/** Each step looks before it acts, so a second run upgrades and a broken one can be repeated. */
export async function deploy(
  wrangler: Wrangler,
  target: Target,
  secretsFolder: string,
  say: (line: string) => void,
): Promise<void> {
  const { file } = target.product;
  say(
    file
      ? `Using ${file}`
      : "There is no rolecall.config.json here, so anyone may sign up, and the product has no permissions.",
  );
  await createWhatIsMissing(wrangler, target, say);
  const present = namesIn(
    await wrangler("secret", "list", "--format", "json").catch(unlessAbsent(/Worker ".*" not found/)),
  );
  const missing = secretNames.filter((name) => !present.includes(name) && !target.secrets[name]);

  // Before the new code, which needs them. The running code is unharmed, since a migration only adds.
  say("Applying migrations");
  await wrangler("d1", "migrations", "apply", "DB", "--remote");

  const { baseUrl, mailFrom, trustedOrigins } = target;
  const vars = [
    `BASE_URL:${baseUrl}`,
    `MAIL_FROM:${mailFrom}`,
    ...(trustedOrigins ? [`TRUSTED_ORIGINS:${trustedOrigins}`] : []),
  ];
  const args = vars.flatMap((pair) => ["--var", pair]);
  const { hostname } = new URL(baseUrl);
  const basePath = basePathOf(baseUrl);
  // With a path the host is the product's, and must stay so.
  if (!basePath && !hostname.endsWith(".workers.dev")) args.push("--domain", hostname);
  const upload = join(secretsFolder, "upload.json");
  const secrets = { ...target.secrets };
  if (missing.length + Object.keys(secrets).length > 0) {
    mkdirSync(secretsFolder, { recursive: true, mode: 0o700 });
    for (const name of missing) secrets[name] = loadSecrets(secretsFolder, missing)[name] ?? "";
    writeFileSync(upload, JSON.stringify(secrets), { mode: 0o600 });
  }
  if (missing.length > 0) {
    say(
      `Keep a copy of ${join(secretsFolder, "secrets.json")}: Cloudflare does not give secrets back, and a restore needs them.`,
    );
  }
  if (missing.includes("ROLECALL_PRODUCT_KEY")) say("That file also has the ROLECALL_PRODUCT_KEY for your product.");
  say("Deploying the Worker");
  const secretArgs = Object.keys(secrets).length > 0 ? ["--secrets-file", upload] : [];
  await withUpload(basePath, target.product, (config) =>
    wrangler("deploy", ...args, "--config", config, ...secretArgs),
  ).finally(() => rmSync(upload, { force: true }));
  say(`Rolecall is deployed at ${baseUrl}`);
  if (basePath) say(`Your product must forward ${basePath} to it: see docs/connect-your-product.md.`);
}
