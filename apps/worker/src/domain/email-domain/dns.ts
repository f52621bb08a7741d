import type { Env } from "../../lib/env.ts";
import { failure } from "../../lib/errors.ts";

const txtType = 16;

/** The TXT records at a name, through Cloudflare's resolver. */
export async function lookUpTxt(env: Env, name: string): Promise<string[]> {
  if (env.lookUpTxt) return env.lookUpTxt(name);
  const response = await fetch(`https://cloudflare-dns.com/dns-query?${new URLSearchParams({ name, type: "TXT" })}`, {
    headers: { accept: "application/dns-json" },
    signal: AbortSignal.timeout(5000),
  }).catch(() => undefined);
  if (!response?.ok)
    throw failure("UNAVAILABLE", { message: "DNS could not be asked. Try again shortly.", data: { retryAfter: 5 } });
  const { Answer = [] } = await response.json<{ Answer?: { type: number; data: string }[] }>();
  // A record comes as one or more quoted pieces.
  return Answer.filter(({ type }) => type === txtType).map(({ data }) => data.replace(/^"|" "|"$/g, "").trim());
}
