import type { OpenAPI } from "@orpc/openapi";
import { handleUnsubscribe, unsubscribePath } from "../auth/unsubscribe.ts";
import { scimPath } from "../domain/scim/client.ts";
import { type Env, missingSettings, ownPath } from "../lib/env.ts";
import { failure } from "../lib/errors.ts";
import { openLiveConnection } from "../outbox/sockets.ts";
import { authenticate, checkOrigin } from "./authenticate.ts";
import { withBoundedBody } from "./body.ts";
import { errorResponse } from "./error-response.ts";
import { withRealClient } from "./forwarded.ts";
import { servePage } from "./pages.ts";
import { handleProcedure } from "./procedure-handlers.ts";
import { withSecurityHeaders } from "./security-headers.ts";

async function describeApi(env: Env): Promise<OpenAPI.Document> {
  return (await import("./openapi/document.ts")).openApiDocument(env);
}

async function route(request: Request, env: Env): Promise<Response> {
  const missing = missingSettings(env);
  if (missing.length > 0) throw failure("INTERNAL_SERVER_ERROR", { message: `Not set: ${missing.join(", ")}.` });

  const pathname = ownPath(env, request);
  const organizationId = pathname.match(/^\/api\/v1\/organizations\/([^/]+)\/live$/)?.[1];
  if (organizationId) {
    // Browsers let any site open a WebSocket with our cookies, so the origin counts even for this read.
    const incoming = { request, env, via: "rpc" } as const;
    const call = await authenticate(incoming, { writes: false });
    checkOrigin(incoming);
    if (request.headers.get("upgrade")?.toLowerCase() === "websocket")
      return openLiveConnection(call, { organizationId });
    throw failure("BAD_REQUEST", { message: "Open this route as a WebSocket." });
  }
  if (pathname === "/api/v1/openapi.json") return Response.json(await describeApi(env));
  if (pathname === "/api/v1/docs") return (await import("./openapi/reference-page.ts")).referencePage(env);
  if (pathname === unsubscribePath) return handleUnsubscribe(request, env);
  if (pathname.startsWith("/api/rpc/")) return handleProcedure({ request, env, via: "rpc" });
  if (pathname.startsWith("/api/v1/")) return handleProcedure({ request, env, via: "rest" });
  if (pathname === "/api/auth/sign-in/sso" || pathname.startsWith("/api/auth/sso/"))
    return (await import("./sso-routes.ts")).handleSso(await withRealClient(request, env), env);
  if (pathname.startsWith("/api/auth/")) {
    // Better Auth takes longer to load than all the rest, and most requests do without it.
    const { handleAuth } = await import("./compat/better-auth/handle-auth.ts");
    return handleAuth(await withRealClient(request, env), env);
  }
  if (pathname === "/api/health") {
    await env.DB.prepare("select 1 from organization limit 1").run();
    return Response.json({ status: "ok" });
  }
  throw failure("NOT_FOUND");
}

export async function handleRequest(request: Request, env: Env): Promise<Response> {
  const pathname = ownPath(env, request);
  if (!/^\/(api|dev)\//.test(pathname)) return servePage(request, env);
  // It has its own limits on a body, and its own form of error.
  if (`${pathname}/`.startsWith(`${scimPath}/`))
    return withSecurityHeaders(await (await import("./scim-routes.ts")).handleScim(request, env));
  const response = await withBoundedBody(request, pathname)
    .then((bounded) => route(bounded, env))
    .catch((error: unknown) => errorResponse(error, request));
  return withSecurityHeaders(response);
}
