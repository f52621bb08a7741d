import type { Inputs } from "@repo/contract";
import { decideKeyRevocation } from "@repo/policy";
import { eq } from "drizzle-orm";
import { apiKey } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { keysWhere } from "./facts.ts";

export async function revokeKey(call: Call, { organizationId, keyId }: Inputs["apiKeys"]["revoke"]): Promise<void> {
  await write(call, {
    organizationId,
    requires: null,
    attempt: { action: "api_key.revoked" },
    facts: { keys: keysWhere(() => eq(apiKey.id, keyId)) },
    decide: (context, { keys }) => decideKeyRevocation(context, keys[0]),
  });
}
