import type { Inputs } from "@repo/contract";
import { mayManageIntegrations } from "@repo/policy";
import { eq } from "drizzle-orm";
import { webhook } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { enforceWriteLimit } from "../../engine/retry.ts";
import { failure } from "../../lib/errors.ts";
import { type StoredWebhook, webhooksWhere } from "./facts.ts";

export async function findEndpoint(call: Call, input: Inputs["webhooks"]["test"]): Promise<StoredWebhook> {
  const { actor, organization, values } = await read(call, input, {
    webhooks: webhooksWhere(() => eq(webhook.id, input.webhookId)),
  });
  if (call.writes) await enforceWriteLimit(call, actor, organization.id);
  if (!mayManageIntegrations(actor)) throw failure("FORBIDDEN");
  if (!values.webhooks[0]) throw failure("WEBHOOK_NOT_FOUND");
  return values.webhooks[0];
}
