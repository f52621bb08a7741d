import { basePath, type Env, ownPath } from "../lib/env.ts";
import { withSecurityHeaders } from "./security-headers.ts";

function notFound(text: string): Response {
  return withSecurityHeaders(new Response(text, { status: 404 }));
}

/**
 * Cloudflare serves the files that exist, and sends any other address here. Its binding answers those with the page,
 * which is right for a route. A missing script would then be the page too, and be cached for a year.
 */
export async function servePage(request: Request, env: Env): Promise<Response> {
  if (!`${new URL(request.url).pathname}/`.startsWith(`${basePath(env)}/`))
    return notFound(`Everything is under ${basePath(env)}.`);
  const response = await env.ASSETS.fetch(request, { redirect: "manual" });
  const isMissingFile =
    ownPath(env, request).startsWith("/assets/") && response.headers.get("content-type")?.startsWith("text/html");
  if (!isMissingFile) return response;
  await response.body?.cancel();
  return notFound("There is no such file.");
}
