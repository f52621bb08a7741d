import type { Inputs, Outputs } from "@repo/contract";
import type { Call } from "../../engine/call.ts";
import type { Env } from "../../lib/env.ts";
import type { Endpoint } from "./facts.ts";
import { findEndpoint } from "./find.ts";
import { postEvent } from "./post-event.ts";

export async function postTestEvent(
  env: Env,
  endpoint: Endpoint,
  organizationId: string | null,
): Promise<Outputs["webhooks"]["test"]> {
  const { ok, result } = await postEvent(env, endpoint, crypto.randomUUID(), {
    type: "webhook.test",
    timestamp: new Date().toISOString(),
    organizationId,
    data: {},
  });
  return { ok, result };
}

export async function testWebhook(call: Call, input: Inputs["webhooks"]["test"]): Promise<Outputs["webhooks"]["test"]> {
  const endpoint = await findEndpoint(call, input, { action: "webhook.tested" });
  return postTestEvent(call.env, endpoint, endpoint.organizationId);
}
