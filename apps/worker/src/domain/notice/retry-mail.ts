import type { Inputs } from "@repo/contract";
import { mayManageIntegrations } from "@repo/policy";
import { and, eq } from "drizzle-orm";
import { delivery } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { load } from "../../engine/load.ts";
import { enforceWriteLimit } from "../../engine/retry.ts";
import { failure } from "../../lib/errors.ts";
import { sendAgain } from "../../outbox/queue.ts";
import { hasFailed } from "./facts.ts";

export async function retryDelivery(call: Call, input: Inputs["deliveries"]["retry"]): Promise<void> {
  const { actor, organization } = await load(call, input, () => []);
  await enforceWriteLimit(call, actor, organization.id);
  if (!mayManageIntegrations(actor)) throw failure("FORBIDDEN");
  await sendAgain(
    call.env,
    and(eq(delivery.id, input.deliveryId), eq(delivery.organizationId, organization.id), hasFailed),
  );
}
