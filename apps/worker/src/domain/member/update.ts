import type { Inputs, Outputs } from "@repo/contract";
import { type Decision, decideDepartmentChange, decideSuspension, noDependents } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { constantFact } from "../../engine/fact.ts";
import { write } from "../../engine/write.ts";
import { invalidInput } from "../../lib/errors.ts";
import { oneDepartment } from "../department/facts.ts";
import { dependentsOf, oneMember } from "./facts.ts";
import { targetAfterWrite, viewMember } from "./view.ts";

export async function updateMember(
  call: Call,
  { userId, departmentId, suspended, ...input }: Inputs["members"]["update"],
): Promise<Outputs["members"]["update"]> {
  if (departmentId === undefined && suspended === undefined)
    throw invalidInput({ field: "input", message: "Give departmentId or suspended" });
  const suspension = suspended ? "team.member.suspended" : "team.member.restored";
  const written = await write(call, {
    ...input,
    requires: "member:update",
    attempt: { action: suspended === undefined ? "team.department.changed" : suspension, target: userId },
    facts: {
      target: oneMember({ userId }),
      department: oneDepartment(departmentId),
      dependents: suspended ? dependentsOf({ userId }) : constantFact(noDependents),
    },
    decide: (context, { target, department, dependents }): Decision => {
      const decisions = [
        ...(suspended === undefined ? [] : [decideSuspension(context, target, suspended, dependents)]),
        ...(departmentId === undefined ? [] : [decideDepartmentChange(context, target, department)]),
      ];
      return decisions.find(({ refusal }) => refusal) ?? { changes: decisions.flatMap(({ changes }) => changes ?? []) };
    },
  });
  const member = targetAfterWrite(written, {
    ...(departmentId !== undefined && { department: written.values.department ?? null }),
    ...(suspended !== undefined && { suspended }),
  });
  return { ...viewMember(written, member), seq: written.seq };
}
