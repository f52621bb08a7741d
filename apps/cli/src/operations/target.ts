import { basePathOf, parseBaseUrl } from "../base-url.ts";
import { noProduct, type Product } from "../configuration/read.ts";
import { ExplainedError } from "../explained-error.ts";
import { givenSecrets } from "../secrets.ts";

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

/** The Worker's custom domain. With a path the host is the product's, and must stay so. */
export function ownDomainOf({ baseUrl }: Target): string | undefined {
  const { hostname } = new URL(baseUrl);
  return basePathOf(baseUrl) || hostname.endsWith(".workers.dev") ? undefined : hostname;
}

export function mailDomainOf({ mailFrom }: Target): string {
  return mailFrom.slice(mailFrom.indexOf("@") + 1).toLowerCase();
}
