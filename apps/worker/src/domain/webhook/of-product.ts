// The product's endpoints. They follow the same rules as an organization's, and their changes go to the product's trail.

import type { Inputs, Outputs } from "@repo/contract";
import { decideNewWebhook, decideWebhookEdit, type WebhookEdit } from "@repo/policy";
import { eq, sql } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { productTrailId, productWebhook } from "../../db/schema.ts";
import { writeAsProduct } from "../../engine/as-product.ts";
import type { Call } from "../../engine/call.ts";
import { failure } from "../../lib/errors.ts";
import { prepareWebhook } from "./create.ts";
import { type Endpoint, productWebhooks } from "./facts.ts";
import { readDeliveries } from "./list-deliveries.ts";
import { makeSecret } from "./secret.ts";
import { viewEndpoints } from "./view.ts";

type WithSecret = Outputs["product"]["createWebhook"];

const command = { trailId: productTrailId, facts: { endpoints: productWebhooks } };

export async function listProductWebhooks({ env }: Call): Promise<Outputs["product"]["listWebhooks"]> {
  return viewEndpoints(await connect(env.DB).select().from(productWebhook));
}

export async function findProductEndpoint({ env }: Call, { webhookId }: { webhookId: string }): Promise<Endpoint> {
  const [endpoint] = await connect(env.DB).select().from(productWebhook).where(eq(productWebhook.id, webhookId));
  if (!endpoint) throw failure("WEBHOOK_NOT_FOUND");
  return endpoint;
}

export async function createProductWebhook(
  call: Call,
  { url }: Inputs["product"]["createWebhook"],
): Promise<WithSecret> {
  const { secret, wanted } = await prepareWebhook(call, url);
  await writeAsProduct(call, {
    ...command,
    decide: (actor, { endpoints }) => decideNewWebhook({ actor }, { ...wanted, existing: endpoints.length }),
  });
  return { id: wanted.id, secret };
}

export async function editProductWebhook(call: Call, webhookId: string, edit: WebhookEdit): Promise<void> {
  await writeAsProduct(call, {
    ...command,
    decide: (actor, { endpoints }) =>
      decideWebhookEdit(
        { actor },
        endpoints.find(({ id }) => id === webhookId),
        edit,
      ),
  });
}

export async function rotateProductSecret(
  call: Call,
  { webhookId }: Inputs["product"]["rotateWebhookSecret"],
): Promise<WithSecret> {
  const { secret, encryptedSecret } = await makeSecret(call);
  await editProductWebhook(call, webhookId, { encryptedSecret });
  return { id: webhookId, secret };
}

/** In the order in which they came to be owed, since their entries are in many trails. */
export async function listProductDeliveries(
  call: Call,
  input: Inputs["product"]["listWebhookDeliveries"],
): Promise<Outputs["product"]["listWebhookDeliveries"]> {
  const { id } = await findProductEndpoint(call, input);
  return readDeliveries(call.env, sql`kind = 'product-webhook' and webhook_id = ${id}`, sql`delivery.rowid`, input);
}
