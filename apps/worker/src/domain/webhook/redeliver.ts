import type { Inputs } from "@repo/contract";
import { and, eq } from "drizzle-orm";
import { delivery } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import type { Env } from "../../lib/env.ts";
import { failure } from "../../lib/errors.ts";
import { sendAgain } from "../../outbox/queue.ts";
import type { Endpoint } from "./facts.ts";
import { findEndpoint } from "./find.ts";

export async function redeliverTo(env: Env, endpoint: Endpoint, deliveryId: string): Promise<void> {
  if (endpoint.disabled) throw failure("WEBHOOK_DISABLED");
  await sendAgain(env, and(eq(delivery.id, deliveryId), eq(delivery.webhookId, endpoint.id)));
}

export async function redeliver(call: Call, input: Inputs["webhooks"]["redeliver"]): Promise<void> {
  await redeliverTo(call.env, await findEndpoint(call, input, { action: "delivery.repeated" }), input.deliveryId);
}
