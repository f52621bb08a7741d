import type { Inputs } from "@repo/contract";
import { decideDeclining } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { oneRequest } from "./facts.ts";

export async function declineRequest(
  call: Call,
  { organizationId, requestId, note }: Inputs["requests"]["decline"],
): Promise<void> {
  await write(call, {
    organizationId,
    reason: note,
    requires: "member:update",
    attempt: { action: "request.declined" },
    facts: { request: oneRequest(requestId) },
    concerns: ({ request }) => [request?.member ?? null],
    decide: (context, { request }) => decideDeclining(context, request),
  });
}
