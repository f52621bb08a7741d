import { createORPCClient } from "@orpc/client";
import { type AnyContractProcedure, type ContractRouterClient, getContractRouter } from "@orpc/contract";
import { OpenAPILink } from "@orpc/openapi-client/fetch";
import { type Connection, sendPatiently } from "./connection.ts";
import type { ClientContract } from "./contract.ts";
import { routes } from "./routes.ts";

export type Api = ContractRouterClient<ClientContract>;

/** A URL drops such a segment, and the call would reach another route: removing member ".." would delete the organization. */
function checkPathFields(procedurePath: readonly string[], input: unknown): void {
  const { route } = (getContractRouter(routes, procedurePath) as AnyContractProcedure)["~orpc"];
  for (const [, name = ""] of route.path?.matchAll(/{(\w+)}/g) ?? []) {
    const value = String(Object(input)[name] ?? "");
    if (/^\.{0,2}$/.test(value))
      throw new TypeError(
        `rolecall.api.${procedurePath.join(".")}: ${name} ${value ? `must be an id, not "${value}"` : "must be an id, and is missing"}.`,
      );
  }
}

export function createApi(connection: Connection): Api {
  const { upstream, basePath, key } = connection;
  const link = new OpenAPILink(routes, {
    url: `${upstream}${basePath}/api/v1`,
    headers: () => {
      if (!key) throw new TypeError("rolecall.api needs the product key: pass it to createRolecall as key.");
      return { authorization: `Bearer ${key}` };
    },
    interceptors: [
      ({ path, input, next }) => {
        checkPathFields(path, input);
        return next();
      },
    ],
    fetch: (request) => sendPatiently(connection, request),
  });
  return createORPCClient(link);
}
