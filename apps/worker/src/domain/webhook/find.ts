import type { Inputs } from "@repo/contract";
import { eq } from "drizzle-orm";
import { webhook } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import type { Attempt } from "../../engine/denials.ts";
import { read } from "../../engine/read.ts";
import { authorize } from "../../engine/write.ts";
import { failure } from "../../lib/errors.ts";
import { type StoredWebhook, webhooksWhere } from "./facts.ts";

/** `attempt` names a request that sends something, whose denial is recorded as a command's is. */
export async function findEndpoint(
  call: Call,
  { organizationId, webhookId }: Inputs["webhooks"]["test"],
  attempt?: Attempt,
): Promise<StoredWebhook> {
  const options = { organizationId, requires: "integration:manage" } as const;
  const facts = { webhooks: webhooksWhere(() => eq(webhook.id, webhookId)) };
  const { values } = await (attempt ? authorize(call, { ...options, attempt, facts }) : read(call, options, facts));
  if (!values.webhooks[0]) throw failure("WEBHOOK_NOT_FOUND");
  return values.webhooks[0];
}
