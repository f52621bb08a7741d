import type { Inputs } from "@repo/contract";
import { and, eq } from "drizzle-orm";
import { delivery } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { failure } from "../../lib/errors.ts";
import { sendAgain } from "../../outbox/queue.ts";
import { findEndpoint } from "./find.ts";

export async function redeliver(call: Call, input: Inputs["webhooks"]["redeliver"]): Promise<void> {
  const endpoint = await findEndpoint(call, input, { action: "delivery.repeated" });
  if (endpoint.disabled) throw failure("WEBHOOK_DISABLED");
  await sendAgain(call.env, and(eq(delivery.id, input.deliveryId), eq(delivery.webhookId, endpoint.id)));
}
