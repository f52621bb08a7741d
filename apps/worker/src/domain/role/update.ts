import { type Inputs, limits } from "@repo/contract";
import { decideRoleEdit } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { modules } from "../module/facts.ts";
import { usesOf } from "./facts.ts";
import { afterDefinition, type Defined } from "./view.ts";

export async function updateRole(
  call: Call,
  { organizationId, key, replacement, reason, ...wanted }: Inputs["roles"]["update"],
): Promise<Defined> {
  const description = wanted.description === "" ? null : wanted.description;
  const written = await write(call, {
    organizationId,
    reason,
    attempt: { action: "role.updated", role: key },
    facts: { modules, ...usesOf(key, wanted.active === false) },
    decide: (access, values) =>
      decideRoleEdit(
        access,
        values.modules,
        { ...wanted, description },
        { ...values, key, replacement, limit: limits.reassigned },
      ),
  });
  return afterDefinition(written, key);
}
