import type { Inputs, Outputs } from "@repo/contract";
import type { Call } from "../../engine/call.ts";
import { findEndpoint } from "./find.ts";
import { postEvent } from "./post-event.ts";

export async function testWebhook(call: Call, input: Inputs["webhooks"]["test"]): Promise<Outputs["webhooks"]["test"]> {
  const event = { type: "webhook.test", timestamp: new Date().toISOString(), data: {} };
  return postEvent(call.env, await findEndpoint(call, input, { action: "webhook.tested" }), crypto.randomUUID(), event);
}
