import { type Inputs, limits } from "@repo/contract";
import { decideDepartmentDeletion } from "@repo/policy";
import { eq } from "drizzle-orm";
import { member } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { membersWhere } from "../member/facts.ts";
import { oneDepartment } from "./facts.ts";

export async function deleteDepartment(
  call: Call,
  { organizationId, departmentId }: Inputs["departments"]["delete"],
): Promise<void> {
  await write(call, {
    organizationId,
    requires: "organization:update",
    attempt: { action: "department.deleted" },
    facts: {
      department: oneDepartment(departmentId),
      members: membersWhere(() => eq(member.departmentId, departmentId), limits.reassigned + 1),
    },
    decide: (context, { department, members }) =>
      decideDepartmentDeletion(context, department, members, limits.reassigned),
  });
}
