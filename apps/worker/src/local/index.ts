// The production Worker, plus what only a developer's machine should have.

import production, { Follower as ProductionFollower } from "../index.ts";
import { type DeliveryMessage, ownPath } from "../lib/env.ts";
import { handleDevRoute } from "./dev-routes.ts";
import { type LocalEnv, localized } from "./local-env.ts";
import { withMeter } from "./meter.ts";

export class Follower extends ProductionFollower {
  constructor(ctx: DurableObjectState, env: LocalEnv) {
    super(ctx, localized(env));
  }
}

export default {
  fetch: async (request, env) =>
    (await handleDevRoute(request, env)) ??
    (/^\/(api|dev)\//.test(ownPath(env, request))
      ? undefined
      : await env.PAGES?.fetch(request, { redirect: "manual" })) ??
    withMeter(request, localized(env), (bindings) => production.fetch(request, bindings)),
  queue: (batch, env) => production.queue(batch, localized(env)),
  scheduled: (controller, env) => production.scheduled(controller, localized(env)),
} satisfies ExportedHandler<LocalEnv, DeliveryMessage>;
