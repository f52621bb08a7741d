import type { Inputs } from "@repo/contract";
import { and, eq } from "drizzle-orm";
import { delivery } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { authorize } from "../../engine/write.ts";
import { sendAgain } from "../../outbox/queue.ts";
import { hasFailed } from "./facts.ts";

export async function retryDelivery(call: Call, input: Inputs["deliveries"]["retry"]): Promise<void> {
  const { organization } = await authorize(call, {
    organizationId: input.organizationId,
    requires: "integration:manage",
    attempt: { action: "delivery.repeated" },
    facts: {},
  });
  await sendAgain(
    call.env,
    and(eq(delivery.id, input.deliveryId), eq(delivery.organizationId, organization.id), hasFailed),
  );
}
