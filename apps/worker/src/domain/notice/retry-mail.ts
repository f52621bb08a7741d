import type { Inputs } from "@repo/contract";
import { mayManageIntegrations } from "@repo/policy";
import { and, eq } from "drizzle-orm";
import { delivery } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { load } from "../../engine/load.ts";
import { failure } from "../../lib/errors.ts";
import { enforceRateLimit } from "../../lib/rate-limits.ts";
import { sendAgain } from "../../outbox/queue.ts";
import { hasFailed } from "./facts.ts";

export async function retryDelivery(call: Call, input: Inputs["deliveries"]["retry"]): Promise<void> {
  const { caller, organization } = await load(call, input, () => []);
  await enforceRateLimit(call.env, "WRITE_LIMIT", caller.userId);
  if (!mayManageIntegrations(caller)) throw failure("FORBIDDEN");
  await sendAgain(
    call.env,
    and(eq(delivery.id, input.deliveryId), eq(delivery.organizationId, organization.id), hasFailed),
  );
}
