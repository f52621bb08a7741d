import { addWebhook, receiver } from "../../testing/integrations.ts";
import { settled } from "../../testing/mail.ts";
import { addDepartment } from "../../testing/resources.ts";

const endpoint = async (team) => ({ webhookId: (await addWebhook(team)).id });

export const cases = {
  "webhooks.list": {},
  "webhooks.create": { input: (team) => ({ url: receiver(team).url }), entry: "webhook.created" },
  "webhooks.update": {
    input: async (team) => ({ ...(await endpoint(team)), active: false }),
    entry: "webhook.disabled",
  },
  "webhooks.delete": { input: endpoint, entry: "webhook.deleted" },
  "webhooks.rotateSecret": { input: endpoint, entry: "webhook.secret_rotated" },
  "webhooks.test": { input: endpoint, attempted: "webhook.tested" },
  "webhooks.listDeliveries": { input: endpoint },
  "webhooks.redeliver": {
    attempted: "delivery.repeated",
    input: async (team) => {
      const which = await endpoint(team);
      await addDepartment(team);
      await settled(team);
      return { ...which, deliveryId: (await team.call(team.owner, "webhooks.listDeliveries", which)).body.items[0].id };
    },
  },
};
