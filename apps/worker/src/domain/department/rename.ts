import type { Inputs } from "@repo/contract";
import { type Department, decideDepartmentRename } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { departments } from "./facts.ts";

export async function renameDepartment(
  call: Call,
  { organizationId, departmentId: id, name }: Inputs["departments"]["rename"],
): Promise<Department> {
  await write(call, {
    organizationId,
    requires: "organization:update",
    attempt: { action: "department.renamed" },
    facts: { existing: departments() },
    decide: (context, { existing }) => decideDepartmentRename(context, existing, { id, name }),
  });
  return { id, name };
}
