// The routes that a browser takes to an identity provider and back.

import { emailAddress } from "@repo/contract";
import { hasShownTwoFactors, type SignInMethod } from "@repo/policy";
import * as z from "zod";
import { beginSession } from "../auth/session-life.ts";
import { type Flow, flowMinutes, randomText, takeFlow } from "../domain/sso/flows.ts";
import { finishSignIn, startSignIn } from "../domain/sso/sign-in.ts";
import { addressesOf } from "../domain/sso/view.ts";
import { load } from "../engine/load.ts";
import { loadAsUser } from "../engine/load-rows.ts";
import { clientNetwork } from "../lib/client-network.ts";
import { appUrl, type Env, ownPath, trustedOrigins } from "../lib/env.ts";
import { failure, invalidInput } from "../lib/errors.ts";
import { enforceRateLimit } from "../lib/rate-limits.ts";
import { sha256 } from "../lib/sha256.ts";
import { authenticate, checkOrigin } from "./authenticate.ts";
import { readJson } from "./body.ts";

const cookieName = "__Secure-better-auth.sso_browser";

function browserCookie({ headers }: Request): string | undefined {
  return headers.get("cookie")?.match(/(?:^|; *)__Secure-better-auth\.sso_browser=(\w{48})(?:;|$)/)?.[1];
}

/** A SAML answer is another site's POST, with which a browser sends only a cookie like this. Browsers count localhost as secure. */
async function leaveForProvider(request: Request, start: (browser: string) => Promise<string>): Promise<Response> {
  const browser = browserCookie(request) ?? randomText();
  const cookie = `${cookieName}=${browser}; Max-Age=${flowMinutes * 60}; Path=/; HttpOnly; SameSite=None; Secure`;
  return Response.json(
    { url: await start(await sha256(browser)), redirect: true },
    { headers: { "set-cookie": cookie } },
  );
}

const signInBody = z.object({ email: emailAddress, callbackURL: z.string().max(4000).optional() });

async function start(request: Request, env: Env): Promise<Response> {
  if (request.headers.has("origin")) checkOrigin({ request, env, via: "better-auth" });
  await enforceRateLimit(env, "SIGN_IN_LIMIT", `sso ${clientNetwork(request.headers)}`);
  const { email, callbackURL } = signInBody.parse(await readJson(request));
  const wanted = URL.parse(callbackURL || appUrl(env, "/"), env.BASE_URL);
  if (!wanted || !trustedOrigins(env).includes(wanted.origin))
    throw invalidInput({ field: "callbackURL", message: "Must be on this site" });
  const shown = await factorShown(request, env);
  return leaveForProvider(request, (browser) =>
    startSignIn(env, { browser, email, shown, callbackUrl: wanted.href, isTest: false }),
  );
}

async function startTest(request: Request, env: Env, organizationId: string): Promise<Response> {
  const call = await authenticate({ request, env, via: "better-auth" }, { writes: true });
  await enforceRateLimit(env, "SIGN_IN_LIMIT", `sso ${clientNetwork(request.headers)}`);
  const { organization } = await load(call, { organizationId, requires: "organization:delete" }, () => []);
  const callbackUrl = appUrl(env, `/app/${organization.slug}/settings/sso#test`);
  return leaveForProvider(request, (browser) =>
    startSignIn(env, { browser, email: "", callbackUrl, isTest: true }, organization.id),
  );
}

/**
 * Someone who has shown their second factor in this browser's present session need not show it again. It is looked up as
 * they leave, since a provider's POST comes back without the session's cookie.
 */
async function factorShown(request: Request, env: Env): Promise<Flow["shown"]> {
  const account = await authenticate({ request, env, via: "better-auth" }, { writes: false })
    .then(async (call) => (await loadAsUser(call, () => [])).account)
    .catch(() => undefined);
  if (!account || !hasShownTwoFactors(account, account.session)) return undefined;
  return { userId: account.userId, method: account.hasAuthenticator ? "code" : "verifying-passkey" };
}

const redirect = (location: string, more: Record<string, string> = {}): Response =>
  new Response(null, { status: 303, headers: { location, ...more } });

async function finish(request: Request, env: Env, organizationId: string, answer: URLSearchParams): Promise<Response> {
  const flow = await takeFlow(env, answer.get("state") ?? answer.get("RelayState") ?? "");
  // One organization's provider must not answer another's request.
  if (flow?.organizationId !== organizationId) return redirect(appUrl(env, "/sso", { error: "NOT_ASKED_FOR" }));
  if (flow.browser !== (await sha256(browserCookie(request) ?? "")))
    return redirect(appUrl(env, "/sso", { error: "OTHER_BROWSER" }));

  const outcome = await finishSignIn(env, flow, answer);
  if (flow.isTest) return redirect(flow.callbackUrl);
  const { pathname, search } = new URL(flow.callbackUrl);
  if ("problem" in outcome)
    return redirect(appUrl(env, "/sso", { error: outcome.problem, email: flow.email, redirect: pathname + search }));
  const signInMethod: SignInMethod = flow.shown?.userId === outcome.userId ? flow.shown.method : "sso";
  const origin = { signInMethod, ssoOrganizationId: organizationId, ssoConnectionId: flow.connectionId };
  return redirect(flow.callbackUrl, { "set-cookie": await beginSession(env, request, outcome.userId, origin) });
}

export async function handleSso(request: Request, env: Env): Promise<Response> {
  const path = ownPath(env, request);
  if (path === "/api/auth/sign-in/sso" && request.method === "POST") return start(request, env);
  const [, route, organizationId = ""] = path.match(/^\/api\/auth\/sso\/(\w+)\/([\w-]+)$/) ?? [];
  switch (`${request.method} ${route}`) {
    case "POST test":
      return startTest(request, env, organizationId);
    case "GET callback":
      return finish(request, env, organizationId, new URL(request.url).searchParams);
    case "POST acs":
      return finish(
        request,
        env,
        organizationId,
        new URLSearchParams(new TextDecoder().decode(await request.arrayBuffer())),
      );
    case "GET metadata": {
      const { ownMetadata } = await import("../domain/sso/saml-metadata.ts");
      return new Response(ownMetadata(addressesOf(env, organizationId)), {
        headers: { "content-type": "application/samlmetadata+xml" },
      });
    }
    default:
      throw failure("NOT_FOUND");
  }
}
