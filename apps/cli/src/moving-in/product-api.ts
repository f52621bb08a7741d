import { setTimeout } from "node:timers/promises";
import { parseBaseUrl } from "../base-url.ts";
import { ExplainedError } from "../explained-error.ts";

export type Post = <Answer>(path: string, body: object) => Promise<Answer>;

const maxTries = 6;

export function connectProduct(env: NodeJS.ProcessEnv): Post {
  const missing = ["ROLECALL_URL", "ROLECALL_PRODUCT_KEY"].filter((name) => !env[name]);
  if (missing.length > 0) throw new ExplainedError(`Not set: ${missing.join(", ")}. See docs/moving-in.md.`);
  const baseUrl = parseBaseUrl(env.ROLECALL_URL ?? "");
  if (!baseUrl)
    throw new ExplainedError(`ROLECALL_URL must be like https://members.example.com, not "${env.ROLECALL_URL}".`);
  const headers = {
    authorization: `Bearer ${env.ROLECALL_PRODUCT_KEY?.split(",")[0]?.trim()}`,
    "content-type": "application/json",
  };

  // Each request can be repeated, so a passing fault is waited out.
  return async <Answer>(path: string, body: object) => {
    for (let attempt = 1; ; attempt++) {
      const response = await fetch(`${baseUrl}/api/v1/product${path}`, {
        method: "POST",
        headers,
        body: JSON.stringify(body),
        redirect: "manual",
      }).catch((error: Error) =>
        Promise.reject(
          new ExplainedError(
            `${baseUrl} did not answer (${(error.cause as Error)?.message ?? error.message}). Run this again to go on.`,
          ),
        ),
      );
      const answer = (await response.json().catch(() => undefined)) as (Answer & { message?: string }) | undefined;
      if (response.ok && answer) return answer;
      if (response.status === 401) throw new ExplainedError(`${baseUrl} does not take this ROLECALL_PRODUCT_KEY.`);
      if (![429, 502, 503, 504].includes(response.status) || attempt === maxTries)
        throw new ExplainedError(
          `${baseUrl} answered ${response.status}: ${answer?.message ?? "Is it Rolecall's address?"}`,
        );
      await setTimeout(1000 * Math.min(Number(response.headers.get("retry-after")) || attempt, 60));
    }
  };
}
