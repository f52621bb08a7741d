import type { Inputs, Outputs } from "@repo/contract";
import { mayManageIntegrations } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { failure } from "../../lib/errors.ts";
import { webhooksWhere } from "./facts.ts";

export async function listWebhooks(
  call: Call,
  input: Inputs["webhooks"]["list"],
): Promise<Outputs["webhooks"]["list"]> {
  const { actor, values } = await read(call, input, { webhooks: webhooksWhere() });
  if (!mayManageIntegrations(actor)) throw failure("FORBIDDEN");
  const items = values.webhooks.map(({ id, url, disabled, createdAt }) => ({
    id,
    url,
    disabled,
    createdAt: createdAt.toISOString(),
  }));
  return { items: items.sort((a, b) => b.createdAt.localeCompare(a.createdAt)) };
}
