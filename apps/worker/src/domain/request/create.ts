import type { Inputs, RoleRequest } from "@repo/contract";
import { decideNewRequest } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { ownRequests } from "./facts.ts";
import { viewNewRequest } from "./view.ts";

export async function askForRole(
  call: Call,
  { organizationId, role, reason }: Inputs["requests"]["create"],
): Promise<RoleRequest> {
  const written = await write(call, {
    organizationId,
    reason,
    requires: null,
    attempt: { action: "request.created", role },
    facts: { requests: ownRequests },
    decide: (context, values, now) => decideNewRequest(context, { id: crypto.randomUUID(), role, reason, now }, values),
  });
  return viewNewRequest(written) as RoleRequest;
}
