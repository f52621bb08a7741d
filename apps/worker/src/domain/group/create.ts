import { type GroupView, type Inputs, limits } from "@repo/contract";
import { decideNewGroup, emptyGroup, roleByKey } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { groups } from "./facts.ts";
import { viewGroup } from "./view.ts";

export async function createGroup(
  call: Call,
  { organizationId, name, role }: Inputs["groups"]["create"],
): Promise<GroupView> {
  const empty = emptyGroup(crypto.randomUUID(), name, new Date());
  const written = await write(call, {
    organizationId,
    requires: "member:update",
    attempt: { action: "group.created", role: role ?? undefined },
    facts: { groups },
    decide: (context, values) => decideNewGroup(context, empty, role, { ...values, limits }),
  });
  return viewGroup(written, {
    ...empty,
    createdAt: written.at,
    role: role ? roleByKey(written.organization.roles, String(role)) : null,
  });
}
