import { failDelivery } from "../../testing/mail.ts";

export const cases = {
  "notices.list": { open: true },
  "notices.unread": { open: true },
  "notices.markRead": { input: () => ({ throughSeq: 1 }), open: true },
  "deliveries.listFailed": {},
  "deliveries.retry": {
    attempted: "delivery.repeated",
    input: async (team) => ({ deliveryId: (await failDelivery(team)).id }),
  },
};
