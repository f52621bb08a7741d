import { OpenAPIHandler } from "@orpc/openapi/fetch";
import { type FetchHandler, RPCHandler } from "@orpc/server/fetch";
import { ResponseHeadersPlugin, type ResponseHeadersPluginContext } from "@orpc/server/plugins";
import type { StandardHandlerOptions } from "@orpc/server/standard";
import { failure, invalidInput } from "../lib/errors.ts";
import type { Arrival } from "./authenticate.ts";
import { asValidationError } from "./compat/global-roles.ts";
import { setRetryAfter, toFailure } from "./error-response.ts";
import { router } from "./router.ts";

type Context = Arrival & ResponseHeadersPluginContext;

/** oRPC reads a query string only for GET, and routes such as `DELETE /roles/{key}?replacement=` have one too. */
function withQuery(input: unknown, { request, via }: Arrival): unknown {
  if (via !== "rest" || request.method === "GET" || input?.constructor !== Object) return input;
  const query = Object.fromEntries(new URL(request.url).searchParams);
  if ("password" in query)
    throw invalidInput({ field: "password", message: "Belongs in the body, since URLs are logged" });
  return { ...query, ...input };
}

function options(): Pick<StandardHandlerOptions<Context>, "clientInterceptors"> & {
  plugins: ResponseHeadersPlugin<Context>[];
} {
  return {
    plugins: [new ResponseHeadersPlugin()],
    clientInterceptors: [
      async ({ next, ...call }) => {
        const { context } = call;
        try {
          return await next({ ...call, input: withQuery(call.input, context) });
        } catch (error) {
          const failed = toFailure(error, context.request);
          setRetryAfter(context.resHeaders, failed);
          throw call.path[0] === "globalRoles" && failed.code === "BAD_REQUEST" ? asValidationError(failed) : failed;
        }
      },
    ],
  };
}

const ways: Record<"rpc" | "rest", { prefix: `/${string}`; handler: FetchHandler<Context> }> = {
  rpc: { prefix: "/api/rpc", handler: new RPCHandler(router, options()) },
  rest: {
    prefix: "/api/v1",
    handler: new OpenAPIHandler(router, {
      ...options(),
      interceptors: [
        // A role change that only made a request is 202.
        async ({ next }) => {
          const result = await next();
          const isAwaited =
            result.response?.status === 200 && Object.keys(result.response.body ?? {}).join() === "request";
          return isAwaited && result.matched ? { ...result, response: { ...result.response, status: 202 } } : result;
        },
      ],
    }),
  },
};

export async function handleProcedure(arrival: Arrival & { via: keyof typeof ways }): Promise<Response> {
  const { prefix, handler } = ways[arrival.via];
  const { response } = await handler.handle(arrival.request, { prefix, context: arrival });
  if (!response) throw failure("NOT_FOUND");
  return response;
}
