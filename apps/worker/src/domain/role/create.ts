import { type Inputs, limits } from "@repo/contract";
import { decideNewRole } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { modules } from "../module/facts.ts";
import { type DefinedRole, roleAfterWrite } from "./view.ts";

export async function createRole(
  call: Call,
  { organizationId, description, active = true, ...definition }: Inputs["roles"]["create"],
): Promise<DefinedRole> {
  const wanted = { ...definition, id: crypto.randomUUID(), description: description || null, active };
  const written = await write(call, {
    organizationId,
    requires: "ac:update",
    attempt: { action: "role.created" },
    facts: { modules },
    decide: (context, values) => decideNewRole(context, values.modules, wanted, limits.customRoles),
  });
  return roleAfterWrite(written);
}
