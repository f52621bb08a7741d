import { handleRequest } from "./http/handle-request.ts";
import type { DeliveryMessage, Env } from "./lib/env.ts";
import { consumeDeliveries } from "./outbox/deliveries/consume.ts";
import { sweep } from "./outbox/sweep.ts";

export { Follower } from "./outbox/follower.ts";

export default {
  fetch: handleRequest,
  queue: consumeDeliveries,
  scheduled: (_controller, env) => sweep(env),
} satisfies ExportedHandler<Env, DeliveryMessage>;
