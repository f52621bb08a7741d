// The few things that wrangler has no command for, or does too readily. They go to Cloudflare's API with its sign-in.

import { ExplainedError } from "../explained-error.ts";
import { unlessAbsent, type Wrangler } from "./wrangler.ts";

export interface ApiAnswer<Result> {
  /** Undefined if it was refused. */
  result: Result | undefined;
  errors: { code: number; message: string }[];
}

/** A path that starts with `/account` is under the account's own. */
export type CloudflareApi = <Result>(method: string, path: string, body?: object) => Promise<ApiAnswer<Result>>;

export const signInRemedy = "Run `npx wrangler login`, or set CLOUDFLARE_API_TOKEN and CLOUDFLARE_ACCOUNT_ID.";

async function onlyAccount(wrangler: Wrangler): Promise<string> {
  const { accounts }: { accounts: { id: string; name: string }[] } = JSON.parse(await wrangler("whoami", "--json"));
  if (accounts.length === 1 && accounts[0]) return accounts[0].id;
  throw new ExplainedError(
    `Set CLOUDFLARE_ACCOUNT_ID to one of: ${accounts.map(({ id, name }) => `${id} (${name})`).join(", ")}.`,
  );
}

/** Undefined if wrangler is not signed in. */
export async function connectApi(wrangler: Wrangler, env: NodeJS.ProcessEnv): Promise<CloudflareApi | undefined> {
  const signIn = await wrangler("auth", "token", "--json").catch(unlessAbsent(/Not logged in/));
  if (signIn === undefined) return undefined;
  const { token, key = "", email = "" }: Partial<Record<string, string>> = JSON.parse(signIn);
  const credentials: Record<string, string> = token
    ? { authorization: `Bearer ${token}` }
    : { "x-auth-key": key, "x-auth-email": email };
  const accountId = env.CLOUDFLARE_ACCOUNT_ID || (await onlyAccount(wrangler));
  const base = env.CLOUDFLARE_API_BASE_URL || "https://api.cloudflare.com/client/v4";

  return async <Result>(method: string, path: string, body?: object) => {
    const answer = await fetch(base + path.replace(/^\/account\b/, `/accounts/${accountId}`), {
      method,
      headers: { ...credentials, "content-type": "application/json" },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(30_000),
    })
      .then((response) => response.json() as Promise<ApiAnswer<Result> & { success: boolean }>)
      .catch((error: Error) =>
        Promise.reject(new ExplainedError(`Cloudflare's API did not answer ${method} ${path}: ${error.message}`)),
      );
    return { result: answer.success ? answer.result : undefined, errors: answer.errors ?? [] };
  };
}

export function wordErrors({ errors }: ApiAnswer<unknown>): string {
  return errors.map(({ code, message }) => `${message} (${code})`).join("; ");
}
