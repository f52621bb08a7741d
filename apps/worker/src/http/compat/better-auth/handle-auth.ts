import { expectedUserHeader } from "@repo/contract";
import { getSessionCookie } from "better-auth/cookies";
import { authFor, authWithPasskeys } from "../../../auth/better-auth.ts";
import { withLastingCookie, withoutClearing, withoutCookies } from "../../../auth/session-life.ts";
import { configuredProviders } from "../../../auth/social.ts";
import { confirmNewAddress } from "../../../domain/account/change-email.ts";
import { nudgeProductTrail } from "../../../engine/nudge.ts";
import { clientNetwork } from "../../../lib/client-network.ts";
import { type Env, ownPath } from "../../../lib/env.ts";
import { failure } from "../../../lib/errors.ts";
import { enforceRateLimit } from "../../../lib/rate-limits.ts";
import { authenticate } from "../../authenticate.ts";
import { readJson } from "../../body.ts";
import { accountRoutes } from "./account-routes.ts";
import { isOpenRoute } from "./open-routes.ts";
import { type Answered, organizationPluginRoutes } from "./organization-routes.ts";

/** Routes at which a secret could be guessed, or strangers sent mail. Each group has a count of its own. */
const limited =
  /^\/(sign-in(?=\/)|sign-up|finish-sign-up|two-factor|passkey\/verify|passkey\/generate|(change|verify|reset|set)-password|request-password-reset|send-verification-email)/;

const mayChangeUser = /^\/(sign-up|finish-sign-up|verify-email|reset-password|update-user|callback)\b/;

function ownRoute(path: string): Answered | undefined {
  return path.startsWith("/organization/")
    ? organizationPluginRoutes[path.replace("/organization/", "")]
    : accountRoutes[path];
}

/** A name given more than once is a list. */
function readQuery({ searchParams }: URL): Record<string, string | string[]> {
  return Object.fromEntries(
    [...searchParams].map(([name, value]) => [
      name,
      searchParams.getAll(name).length > 1 ? searchParams.getAll(name) : value,
    ]),
  );
}

/**
 * Better Auth wants an `Origin` with any cookie, and a script that keeps cookies has ours from signing up. Only a
 * browser can be made to send a request, and a browser always names the origin of a POST.
 */
function admitScript(request: Request, env: Env): Request {
  const isBrowser = ["origin", "referer", "sec-fetch-site"].some((name) => request.headers.has(name));
  if (isBrowser || request.method !== "POST" || getSessionCookie(request)) return request;
  const headers = new Headers(request.headers);
  headers.set("origin", new URL(env.BASE_URL).origin);
  return new Request(request, { headers });
}

export async function handleAuth(request: Request, env: Env): Promise<Response> {
  const url = new URL(request.url);
  const path = ownPath(env, request).slice("/api/auth".length);
  // Only plain paths go on, so that no other spelling of a route can pass the checks below.
  if (!/^(\/[\w-]+)+$/.test(path)) throw failure("NOT_FOUND");

  const group = path.match(limited)?.[1];
  if (group) await enforceRateLimit(env, "SIGN_IN_LIMIT", `${group} ${clientNetwork(request.headers)}`);

  if (path === "/providers") return Response.json({ providers: configuredProviders(env) });
  const token = url.searchParams.get("token");
  // Better Auth's client has one call for both kinds of link.
  if (path === "/verify-email" && token?.startsWith("change-email-")) {
    // Any site can send a browser here, with its cookies.
    if (request.headers.get("sec-fetch-dest") === "document") throw failure("INVALID_ORIGIN");
    await confirmNewAddress(await authenticate({ request, env, via: "better-auth" }, { writes: false }), token);
    return Response.json({ status: true });
  }

  const route = ownRoute(path);
  if (route?.method === request.method) {
    const writes = route.method === "POST";
    const call = await authenticate({ request, env, via: "better-auth" }, { writes });
    return Response.json(await route.answer(call, writes ? await readJson(request) : readQuery(url)));
  }
  if (!isOpenRoute(path)) throw failure("NOT_FOUND");

  const auth = path.startsWith("/passkey/") ? await authWithPasskeys(env) : authFor(env);
  const response = await auth.handler(admitScript(request, env));
  if (response.status === 404 && !response.headers.has("content-type")) throw failure("NOT_FOUND");
  if (mayChangeUser.test(path)) nudgeProductTrail(env);
  if (path === "/update-user") return withoutCookies(response);
  const isOpenPageAsking = path === "/get-session" && request.headers.has(expectedUserHeader);
  return withLastingCookie(env, isOpenPageAsking ? withoutClearing(response) : response);
}
