import type { Inputs, Outputs } from "@repo/contract";
import { mayManage, mayManageGroups, orderedRoleGroups } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { groups } from "./facts.ts";
import { viewGroup } from "./view.ts";

export async function listGroups(call: Call, input: Inputs["groups"]["list"]): Promise<Outputs["groups"]["list"]> {
  const { values, ...context } = await read(call, input, { groups });
  const ordered = orderedRoleGroups(values.groups);
  return {
    items: [...ordered, ...values.groups.filter(({ role }) => !role)].map((group) => viewGroup(context, group)),
    orderedByHand: ordered.some(({ position }) => position !== null),
    can: { create: mayManageGroups(context), reorder: mayManage(context, "member:update") },
  };
}
