import { OpenAPIHandler } from "@orpc/openapi/fetch";
import { type FetchHandler, RPCHandler } from "@orpc/server/fetch";
import { ResponseHeadersPlugin, type ResponseHeadersPluginContext } from "@orpc/server/plugins";
import type { StandardHandleResult, StandardHandlerOptions } from "@orpc/server/standard";
import { basePath } from "../lib/env.ts";
import { failure, invalidInput } from "../lib/errors.ts";
import type { IncomingRequest } from "./authenticate.ts";
import { asValidationError } from "./compat/global-roles.ts";
import { setRetryAfter, toFailure } from "./error-response.ts";
import { router } from "./router.ts";

type Context = IncomingRequest & ResponseHeadersPluginContext;

/** oRPC reads a query string only for GET, and routes such as `DELETE /roles/{key}?replacement=` have one too. */
function withQuery(input: unknown, { request, via }: IncomingRequest): unknown {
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

/** Over REST, a role change that only made a request answers with that request alone, and with 202. */
function withAcceptedStatus(result: StandardHandleResult): StandardHandleResult {
  if (!result.matched || result.response.status !== 200) return result;
  const { body } = result.response;
  const awaitsApproval = body instanceof Object && "request" in body && !("changed" in body);
  return awaitsApproval ? { ...result, response: { ...result.response, status: 202 } } : result;
}

const ways: Record<"rpc" | "rest", { prefix: `/${string}`; handler: FetchHandler<Context> }> = {
  rpc: { prefix: "/api/rpc", handler: new RPCHandler(router, options()) },
  rest: {
    prefix: "/api/v1",
    handler: new OpenAPIHandler(router, {
      ...options(),
      interceptors: [async ({ next }) => withAcceptedStatus(await next())],
    }),
  },
};

export async function handleProcedure(incoming: IncomingRequest & { via: keyof typeof ways }): Promise<Response> {
  const { prefix, handler } = ways[incoming.via];
  const { response } = await handler.handle(incoming.request, {
    prefix: `${basePath(incoming.env)}${prefix}` as typeof prefix,
    context: incoming,
  });
  if (!response) throw failure("NOT_FOUND");
  return response;
}
