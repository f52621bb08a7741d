import { type Inputs, limits, type Outputs } from "@repo/contract";
import { decideNewWebhook } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { webhooksWhere } from "./facts.ts";
import { makeSecret } from "./secret.ts";

export async function createWebhook(
  call: Call,
  { organizationId, url }: Inputs["webhooks"]["create"],
): Promise<Outputs["webhooks"]["create"]> {
  const { secret, encryptedSecret } = await makeSecret(call);
  const wanted = {
    id: crypto.randomUUID(),
    url,
    encryptedSecret,
    allowLoopback: call.env.allowsLoopback === true,
    limit: limits.webhooks,
  };
  await write(call, {
    organizationId,
    requires: "integration:manage",
    attempt: { action: "webhook.created" },
    facts: { webhooks: webhooksWhere() },
    decide: (context, { webhooks }) => decideNewWebhook(context, { ...wanted, existing: webhooks.length }),
  });
  return { id: wanted.id, secret };
}
