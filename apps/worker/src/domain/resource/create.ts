import type { Inputs } from "@repo/contract";
import { decideNewResource, type Resource } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";

export async function createResource(
  call: Call,
  { organizationId, adminOnly = false, seats, ...input }: Inputs["resources"]["create"],
): Promise<Resource> {
  const wanted = { ...input, id: crypto.randomUUID(), adminOnly, seats: seats ?? null };
  await write(call, {
    organizationId,
    requires: "resource:manage",
    attempt: { action: "resource.created" },
    facts: {},
    decide: (context) => decideNewResource(context, wanted),
  });
  return wanted;
}
