import { oc } from "@orpc/contract";
import * as z from "zod";
import { entry } from "./audit.ts";
import { id, inOrganization, name, pageOf, paging, person, timestamp } from "./fields.ts";

const apiKey = z.object({
  id: z.string(),
  name: z.string(),
  hint: z.string().describe("The key's last four characters."),
  holder: person,
  readOnly: z.boolean(),
  createdAt: timestamp,
  expiresAt: timestamp.nullable(),
  lastUsedAt: timestamp.nullable().describe("To within a minute."),
});
export type ApiKey = z.infer<typeof apiKey>;

const keys = "/organizations/{organizationId}/api-keys";

export const apiKeys = {
  list: oc
    .route({ method: "GET", path: keys, summary: "List API keys: all of them for an admin, otherwise one's own" })
    .input(inOrganization)
    .output(z.object({ items: z.array(apiKey) })),
  create: oc
    .route({ method: "POST", path: keys, summary: "Create an API key that acts as the caller; it is shown only here" })
    .input(
      inOrganization.extend({
        name,
        readOnly: z.boolean().default(false),
        expiresAt: z.iso
          .datetime({ offset: true })
          .refine((time) => Date.parse(time) > Date.now(), "Must be in the future")
          .nullish(),
      }),
    )
    .output(z.object({ id: z.string(), key: z.string() })),
  revoke: oc
    .route({ method: "DELETE", path: `${keys}/{keyId}`, summary: "Revoke an API key", successStatus: 204 })
    .input(inOrganization.extend({ keyId: id })),
};

const webhook = z.object({
  id: z.string(),
  url: z.string(),
  disabled: z
    .enum(["manual", "gone", "creator", "failing"])
    .nullable()
    .describe("Why it is off: by hand, after a 410, or because its creator is no longer an admin."),
  createdAt: timestamp,
});
export type Webhook = z.infer<typeof webhook>;

const result = z.string().describe("An HTTP status, or `timeout` or `unreachable`.");

export const webhookList = z.object({ items: z.array(webhook) });
export const testResult = z.object({ ok: z.boolean(), result });
export const webhookUrl = z
  .string()
  .trim()
  .max(2000)
  .meta({ examples: ["https://example.com/hooks/accounts"] });

export const deliveryOfWebhook = z.object({
  id: z.string().describe("The `webhook-id` header."),
  entry,
  status: z.enum(["pending", "sent", "failed"]),
  attempts: z.array(z.object({ at: timestamp, result })).describe("The latest 20, oldest first."),
});
export type WebhookDelivery = z.infer<typeof deliveryOfWebhook>;

const hooks = "/organizations/{organizationId}/webhooks";
const hook = `${hooks}/{webhookId}` as const;
const oneHook = inOrganization.extend({ webhookId: id });
export const withSecret = z.object({ id: z.string(), secret: z.string() });

export const webhooks = {
  list: oc
    .route({ method: "GET", path: hooks, summary: "List webhook endpoints" })
    .input(inOrganization)
    .output(webhookList),
  create: oc
    .route({ method: "POST", path: hooks, summary: "Add an endpoint; its secret is shown only here" })
    .input(
      inOrganization.extend({
        url: webhookUrl,
      }),
    )
    .output(withSecret),
  update: oc
    .route({ method: "PATCH", path: hook, summary: "Switch an endpoint on or off", successStatus: 204 })
    .input(oneHook.extend({ active: z.boolean() })),
  delete: oc.route({ method: "DELETE", path: hook, summary: "Delete an endpoint", successStatus: 204 }).input(oneHook),
  rotateSecret: oc
    .route({
      method: "POST",
      path: `${hook}/rotate-secret`,
      summary: "Make a new secret; the old one also signs for a day",
    })
    .input(oneHook)
    .output(withSecret),
  test: oc
    .route({ method: "POST", path: `${hook}/test`, summary: "Send a test event now" })
    .input(oneHook)
    .output(testResult),
  listDeliveries: oc
    .route({ method: "GET", path: `${hook}/deliveries`, summary: "List an endpoint's deliveries with their attempts" })
    .input(oneHook.extend(paging))
    .output(pageOf(deliveryOfWebhook)),
  redeliver: oc
    .route({
      method: "POST",
      path: `${hook}/deliveries/{deliveryId}/redeliver`,
      summary: "Send a delivery again, under the same id",
      successStatus: 204,
    })
    .input(oneHook.extend({ deliveryId: id })),
};
