import { type Inputs, limits } from "@repo/contract";
import { type Department, decideNewDepartment } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { departments } from "./facts.ts";

export async function createDepartment(
  call: Call,
  { organizationId, name }: Inputs["departments"]["create"],
): Promise<Department> {
  const wanted = { id: crypto.randomUUID(), name };
  await write(call, {
    organizationId,
    requires: "organization:update",
    attempt: { action: "department.created" },
    facts: { existing: departments() },
    decide: (context, { existing }) => decideNewDepartment(context, existing, wanted, limits.departments),
  });
  return wanted;
}
