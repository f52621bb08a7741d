import { asOperator } from "../auth/operators.ts";
import { basePath, type Env, ownPath } from "../lib/env.ts";
import { authenticate } from "./authenticate.ts";
import { withSecurityHeaders } from "./security-headers.ts";

function notFound(text: string): Response {
  return withSecurityHeaders(new Response(text, { status: 404 }));
}

function isOperator(request: Request, env: Env): Promise<boolean> {
  return authenticate({ request, env, via: "rpc" }, { writes: false })
    .then(asOperator)
    .then(Boolean, () => false);
}

/**
 * Cloudflare serves the files that exist, and sends any other address here. Its binding answers those with the page,
 * which is right for a route. A missing script would then be the page too, and be cached for a year.
 */
export async function servePage(request: Request, env: Env): Promise<Response> {
  if (!`${new URL(request.url).pathname}/`.startsWith(`${basePath(env)}/`))
    return notFound(`Everything is under ${basePath(env)}.`);
  // The page is still sent: it leads a visitor to sign in, and tells anyone else that there is nothing here.
  if (/^\/operator\/?$/.test(ownPath(env, request)) && !(await isOperator(request, env))) {
    const page = await env.ASSETS.fetch(request.url);
    return new Response(page.body, {
      status: 404,
      headers: { ...Object.fromEntries(page.headers), "cache-control": "no-store" },
    });
  }
  const response = await env.ASSETS.fetch(request, { redirect: "manual" });
  const isMissingFile =
    ownPath(env, request).startsWith("/assets/") && response.headers.get("content-type")?.startsWith("text/html");
  if (!isMissingFile) return response;
  await response.body?.cancel();
  return notFound("There is no such file.");
}
