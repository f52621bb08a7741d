// The production Worker, plus what only a developer's machine should have.

import production, { Follower as ProductionFollower } from "../index.ts";
import type { DeliveryMessage } from "../lib/env.ts";
import { handleDevRoute } from "./dev-routes.ts";
import { asInvocation } from "./hosted-limits.ts";
import { type LocalEnv, localized } from "./local-env.ts";
import { withMeter } from "./meter.ts";

export class Follower extends ProductionFollower {
  constructor(ctx: DurableObjectState, env: LocalEnv) {
    super(ctx, localized(env));
  }

  override nudge(organizationId: string): Promise<void> {
    return asInvocation(() => super.nudge(organizationId));
  }

  override seal(organizationId: string): ReturnType<ProductionFollower["seal"]> {
    return asInvocation(() => super.seal(organizationId));
  }
}

export default {
  fetch: (request, env) =>
    asInvocation(
      async () =>
        (await handleDevRoute(request, env)) ??
        withMeter(request, localized(env), (bindings) => production.fetch(request, bindings)),
    ),
  queue: (batch, env) => asInvocation(() => production.queue(batch, localized(env))),
  scheduled: (controller, env) => asInvocation(() => production.scheduled(controller, localized(env))),
} satisfies ExportedHandler<LocalEnv, DeliveryMessage>;
