import { createORPCClient } from "@orpc/client";
import type { ContractRouterClient } from "@orpc/contract";
import { OpenAPILink } from "@orpc/openapi-client/fetch";
import { type Connection, sendPatiently } from "./connection.ts";
import type { ClientContract } from "./contract.ts";
import { routes } from "./routes.ts";

export type Api = ContractRouterClient<ClientContract>;

export function createApi(connection: Connection): Api {
  const { upstream, basePath, key } = connection;
  const link = new OpenAPILink(routes, {
    url: `${upstream}${basePath}/api/v1`,
    headers: () => {
      if (!key) throw new TypeError("rolecall.api needs the product key: pass it to createRolecall as key.");
      return { authorization: `Bearer ${key}` };
    },
    fetch: (request) => sendPatiently(connection, request),
  });
  return createORPCClient(link);
}
