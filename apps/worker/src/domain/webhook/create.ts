import { type Inputs, limits, type Outputs } from "@repo/contract";
import { decideNewWebhook, type NewWebhook } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { webhooksWhere } from "./facts.ts";
import { makeSecret } from "./secret.ts";

export async function prepareWebhook(
  call: Call,
  url: string,
): Promise<{ secret: string; wanted: Omit<NewWebhook, "existing"> }> {
  const { secret, encryptedSecret } = await makeSecret(call);
  const allowLoopback = call.env.allowsLoopback === true;
  return { secret, wanted: { id: crypto.randomUUID(), url, encryptedSecret, allowLoopback, limit: limits.webhooks } };
}

export async function createWebhook(
  call: Call,
  { organizationId, url }: Inputs["webhooks"]["create"],
): Promise<Outputs["webhooks"]["create"]> {
  const { secret, wanted } = await prepareWebhook(call, url);
  await write(call, {
    organizationId,
    requires: "integration:manage",
    attempt: { action: "webhook.created" },
    facts: { webhooks: webhooksWhere() },
    decide: (context, { webhooks }) => decideNewWebhook(context, { ...wanted, existing: webhooks.length }),
  });
  return { id: wanted.id, secret };
}
