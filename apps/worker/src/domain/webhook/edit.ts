import type { Inputs, Outputs } from "@repo/contract";
import { type Action, decideWebhookEdit, type WebhookEdit } from "@repo/policy";
import { eq } from "drizzle-orm";
import { webhook } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { webhooksWhere } from "./facts.ts";
import { makeSecret } from "./secret.ts";

type One = Inputs["webhooks"]["delete"];
type WithSecret = Outputs["webhooks"]["create"];

async function edit(
  call: Call,
  { organizationId, webhookId }: One,
  action: Action,
  wanted: WebhookEdit,
): Promise<void> {
  await write(call, {
    organizationId,
    requires: "integration:manage",
    attempt: { action },
    facts: { webhooks: webhooksWhere(() => eq(webhook.id, webhookId)) },
    decide: (context, { webhooks }) => decideWebhookEdit(context, webhooks[0], wanted),
  });
}

export function switchWebhook(call: Call, { active, ...input }: Inputs["webhooks"]["update"]): Promise<void> {
  return edit(call, input, active ? "webhook.enabled" : "webhook.disabled", { active });
}

export function deleteWebhook(call: Call, input: One): Promise<void> {
  return edit(call, input, "webhook.deleted", "delete");
}

export async function rotateSecret(call: Call, input: One): Promise<WithSecret> {
  const { secret, encryptedSecret } = await makeSecret(call);
  await edit(call, input, "webhook.secret_rotated", { encryptedSecret });
  return { id: input.webhookId, secret };
}
