import { type Inputs, limits } from "@repo/contract";
import { decideRoleDeletion } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { roleUses, sampleOfRoleUses } from "./facts.ts";

export async function deleteRole(call: Call, { key, replacement, ...input }: Inputs["roles"]["delete"]): Promise<void> {
  await write(call, {
    ...input,
    requires: "ac:update",
    attempt: { action: "role.deleted", role: key },
    facts: roleUses(key, true),
    sample: sampleOfRoleUses(key, true),
    decide: (context, values) => decideRoleDeletion(context, { ...values, key, replacement, limit: limits.reassigned }),
  });
}
