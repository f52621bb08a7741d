import type { Routes } from "../../engine/routes.ts";
import { createWebhook } from "./create.ts";
import { deleteWebhook, rotateSecret, switchWebhook } from "./edit.ts";
import { listWebhooks } from "./list.ts";
import { listWebhookDeliveries } from "./list-deliveries.ts";
import { redeliver } from "./redeliver.ts";
import { testWebhook } from "./send-test.ts";

export const webhookRoutes = {
  "webhooks.list": listWebhooks,
  "webhooks.create": createWebhook,
  "webhooks.update": switchWebhook,
  "webhooks.delete": deleteWebhook,
  "webhooks.rotateSecret": rotateSecret,
  "webhooks.test": testWebhook,
  "webhooks.listDeliveries": listWebhookDeliveries,
  "webhooks.redeliver": redeliver,
} satisfies Partial<Routes>;
