import { type Inputs, limits, type Outputs } from "@repo/contract";
import { decideNewKey } from "@repo/policy";
import { makeApiKey } from "../../auth/credentials.ts";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { keysWhere } from "./facts.ts";

export async function createKey(
  call: Call,
  { organizationId, expiresAt, ...input }: Inputs["apiKeys"]["create"],
): Promise<Outputs["apiKeys"]["create"]> {
  const { key, ...stored } = await makeApiKey();
  const wanted = { ...input, ...stored, id: crypto.randomUUID(), expiresAt: expiresAt ? new Date(expiresAt) : null };
  await write(call, {
    organizationId,
    requires: "integration:manage",
    attempt: { action: "api_key.created" },
    facts: { keys: keysWhere() },
    decide: (context, { keys }) =>
      decideNewKey(context, {
        ...wanted,
        byKey: call.credential.kind === "key",
        existing: keys.length,
        limit: limits.apiKeys,
      }),
  });
  return { id: wanted.id, key };
}
