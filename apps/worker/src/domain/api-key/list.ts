import type { Inputs, Outputs } from "@repo/contract";
import { mayManageKey } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { keysWhere } from "./facts.ts";

export async function listKeys(call: Call, input: Inputs["apiKeys"]["list"]): Promise<Outputs["apiKeys"]["list"]> {
  const { actor, values } = await read(call, input, { keys: keysWhere() });
  const items = values.keys
    .filter((key) => mayManageKey(actor, key))
    .sort((a, b) => b.createdAt.getTime() - a.createdAt.getTime())
    .map(({ id, name, hint, holder, readOnly, createdAt, expiresAt, lastUsedAt }) => ({
      id,
      name,
      hint,
      holder,
      readOnly,
      createdAt: createdAt.toISOString(),
      expiresAt: expiresAt?.toISOString() ?? null,
      lastUsedAt: lastUsedAt?.toISOString() ?? null,
    }));
  return { items };
}
