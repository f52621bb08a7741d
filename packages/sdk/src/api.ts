import { createORPCClient } from "@orpc/client";
import type { ContractRouterClient } from "@orpc/contract";
import { OpenAPILink } from "@orpc/openapi-client/fetch";
import { type Connection, withinTime } from "./connection.ts";
import type { ClientContract } from "./contract.ts";
import { routes } from "./routes.ts";

export type Api = ContractRouterClient<ClientContract>;

/** An import or an export may take much longer than a check. */
const leastTimeoutMs = 30_000;

export function createApi({ upstream, basePath, key, send, timeoutMs }: Connection): Api {
  const link = new OpenAPILink(routes, {
    url: `${upstream}${basePath}/api/v1`,
    headers: () => {
      if (!key) throw new TypeError("rolecall.api needs the product key: pass it to createRolecall as key.");
      return { authorization: `Bearer ${key}` };
    },
    fetch: (request) =>
      withinTime(Math.max(timeoutMs, leastTimeoutMs), (signal) =>
        send(new Request(request, { redirect: "manual", signal: AbortSignal.any([signal, request.signal]) })),
      ),
  });
  return createORPCClient(link);
}
