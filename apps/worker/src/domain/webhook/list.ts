import type { Inputs, Outputs } from "@repo/contract";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { webhooksWhere } from "./facts.ts";
import { viewEndpoints } from "./view.ts";

export async function listWebhooks(
  call: Call,
  input: Inputs["webhooks"]["list"],
): Promise<Outputs["webhooks"]["list"]> {
  const { values } = await read(call, { ...input, requires: "integration:manage" }, { webhooks: webhooksWhere() });
  return viewEndpoints(values.webhooks);
}
