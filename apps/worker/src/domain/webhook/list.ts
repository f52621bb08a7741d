import type { Inputs, Outputs } from "@repo/contract";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { webhooksWhere } from "./facts.ts";

export async function listWebhooks(
  call: Call,
  input: Inputs["webhooks"]["list"],
): Promise<Outputs["webhooks"]["list"]> {
  const { values } = await read(call, { ...input, requires: "integration:manage" }, { webhooks: webhooksWhere() });
  const items = values.webhooks.map(({ id, url, disabled, createdAt }) => ({
    id,
    url,
    disabled,
    createdAt: createdAt.toISOString(),
  }));
  return { items: items.sort((a, b) => b.createdAt.localeCompare(a.createdAt)) };
}
