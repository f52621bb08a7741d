import type { Inputs } from "@repo/contract";
import { and, eq, sql } from "drizzle-orm";
import { delivery, productWebhook, webhook } from "../../db/schema.ts";
import { runAll } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import type { Env } from "../../lib/env.ts";
import { failure } from "../../lib/errors.ts";
import { sendAgain } from "../../outbox/queue.ts";
import type { Endpoint } from "./facts.ts";
import { findEndpoint } from "./find.ts";

export async function redeliverTo(env: Env, endpoint: Endpoint, deliveryId: string): Promise<void> {
  if (endpoint.disabled) throw failure("WEBHOOK_DISABLED");
  // Whoever asks knows better than an earlier `Retry-After`.
  await runAll(
    env.DB,
    [webhook, productWebhook].map((table) => sql`update ${table} set rests_until = null where id = ${endpoint.id}`),
  );
  await sendAgain(env, and(eq(delivery.id, deliveryId), eq(delivery.webhookId, endpoint.id)));
}

export async function redeliver(call: Call, input: Inputs["webhooks"]["redeliver"]): Promise<void> {
  await redeliverTo(call.env, await findEndpoint(call, input, { action: "delivery.repeated" }), input.deliveryId);
}
