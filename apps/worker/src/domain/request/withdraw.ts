import type { Inputs } from "@repo/contract";
import { decideWithdrawal } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { oneRequest } from "./facts.ts";

export async function withdrawRequest(
  call: Call,
  { organizationId, requestId }: Inputs["requests"]["withdraw"],
): Promise<void> {
  await write(call, {
    organizationId,
    requires: null,
    attempt: { action: "request.cancelled" },
    facts: { request: oneRequest(requestId) },
    concerns: ({ request }) => [request?.member ?? null],
    decide: (context, { request }) => decideWithdrawal(context, request),
  });
}
