import { type Inputs, limits } from "@repo/contract";
import { decideRoleEdit } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { modules } from "../module/facts.ts";
import { roleUses, sampleOfRoleUses } from "./facts.ts";
import { type DefinedRole, roleAfterWrite } from "./view.ts";

export async function updateRole(
  call: Call,
  { organizationId, key, replacement, reason, ...wanted }: Inputs["roles"]["update"],
): Promise<DefinedRole> {
  const description = wanted.description === "" ? null : wanted.description;
  const written = await write(call, {
    organizationId,
    reason,
    requires: "ac:update",
    attempt: { action: "role.updated", role: key },
    facts: { modules, ...roleUses(key, wanted.active === false) },
    sample: { modules, ...sampleOfRoleUses(key, wanted.active === false) },
    decide: (context, values) =>
      decideRoleEdit(
        context,
        values.modules,
        { ...wanted, description },
        { ...values, key, replacement, limit: limits.reassigned },
      ),
  });
  return roleAfterWrite(written, key);
}
