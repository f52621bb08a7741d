import { isDeliverableUrl } from "@repo/policy";
import { Webhook } from "standardwebhooks";
import { configurationOf, type Env } from "../../lib/env.ts";
import { decrypt } from "../../lib/secrets.ts";
import type { Endpoint } from "./facts.ts";

const timeoutMs = 10_000;
const overlapMs = 24 * 60 * 60 * 1000;

/** `Retry-After` is a number of seconds or a date. */
function waitAskedFor({ headers }: Response): number | undefined {
  const asked = headers.get("retry-after")?.trim() ?? "";
  const ms = /^\d+$/.test(asked) ? Number(asked) * 1000 : Date.parse(asked) - Date.now();
  return ms > 0 ? ms : undefined;
}

/** Posts one event as Standard Webhooks specifies. `result` is the status, or why there was none. */
export async function postEvent(
  env: Env,
  endpoint: Endpoint,
  id: string,
  event: { type: string; timestamp: string; organizationId: string | null; data: object },
): Promise<{ ok: boolean; result: string; waitMs?: number | undefined }> {
  // A database filled on a developer's machine may hold a loopback URL.
  if (!isDeliverableUrl(endpoint.url, { allowLoopback: env.allowsLoopback === true }))
    return { ok: false, result: "unreachable" };
  const body = JSON.stringify(event);
  const now = new Date();
  const stillSigning = now.getTime() - (endpoint.rotatedAt ?? 0) < overlapMs ? endpoint.previousSecret : null;
  const signatures = await Promise.all(
    [endpoint.secret, stillSigning ?? []]
      .flat()
      .map(async (data) => new Webhook(await decrypt(env, data)).sign(id, now, body)),
  );
  const headers = {
    "content-type": "application/json",
    "user-agent": encodeURIComponent(configurationOf(env).name),
    "webhook-id": id,
    "webhook-timestamp": String(Math.floor(now.getTime() / 1000)),
    "webhook-signature": signatures.join(" "),
  };
  const signal = AbortSignal.timeout(timeoutMs);
  try {
    const response = await fetch(endpoint.url, { method: "POST", headers, body, redirect: "manual", signal });
    await response.body?.cancel();
    return { ok: response.ok, result: String(response.status), waitMs: waitAskedFor(response) };
  } catch {
    return { ok: false, result: signal.aborted ? "timeout" : "unreachable" };
  }
}
