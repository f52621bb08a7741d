import type { Routes } from "../../engine/routes.ts";
import { createWebhook } from "./create.ts";
import { deleteWebhook, rotateSecret, switchWebhook } from "./edit.ts";
import { listWebhooks } from "./list.ts";
import { listWebhookDeliveries } from "./list-deliveries.ts";
import {
  createProductWebhook,
  editProductWebhook,
  findProductEndpoint,
  listProductDeliveries,
  listProductWebhooks,
  rotateProductSecret,
} from "./of-product.ts";
import { redeliver, redeliverTo } from "./redeliver.ts";
import { postTestEvent, testWebhook } from "./send-test.ts";

export const webhookRoutes = {
  "webhooks.list": listWebhooks,
  "webhooks.create": createWebhook,
  "webhooks.update": switchWebhook,
  "webhooks.delete": deleteWebhook,
  "webhooks.rotateSecret": rotateSecret,
  "webhooks.test": testWebhook,
  "webhooks.listDeliveries": listWebhookDeliveries,
  "webhooks.redeliver": redeliver,
  "product.listWebhooks": listProductWebhooks,
  "product.createWebhook": createProductWebhook,
  "product.updateWebhook": (call, { webhookId, active }) => editProductWebhook(call, webhookId, { active }),
  "product.deleteWebhook": (call, { webhookId }) => editProductWebhook(call, webhookId, "delete"),
  "product.rotateWebhookSecret": rotateProductSecret,
  "product.testWebhook": async (call, input) => postTestEvent(call.env, await findProductEndpoint(call, input), null),
  "product.listWebhookDeliveries": listProductDeliveries,
  "product.redeliverWebhook": async (call, input) =>
    redeliverTo(call.env, await findProductEndpoint(call, input), input.deliveryId),
} satisfies Partial<Routes>;
