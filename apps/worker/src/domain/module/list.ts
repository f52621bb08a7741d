import type { Inputs, Outputs } from "@repo/contract";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { modules } from "./facts.ts";

export async function listModules(call: Call, input: Inputs["modules"]["list"]): Promise<Outputs["modules"]["list"]> {
  return (await read(call, input, { items: modules })).values;
}
