import { readJson } from "../http/body.ts";
import { errorResponse } from "../http/error-response.ts";
import { type Env, ownPath, trustedOrigins } from "../lib/env.ts";
import { failure } from "../lib/errors.ts";
import { sweep } from "../outbox/sweep.ts";
import { addDemo, operatorCode } from "./demo.ts";
import { answerAsDemoProvider } from "./demo-provider.ts";
import { setLocalTxt } from "./dns.ts";
import { createFixture } from "./fixture.ts";
import { type LocalEnv, localized } from "./local-env.ts";
import { readMail, setMailOutage } from "./mailbox.ts";
import { mailboxPage } from "./mailbox-page.ts";
import { withMeter } from "./meter.ts";

type Routes = Record<string, (request: Request, env: Env) => Promise<unknown>>;

const routes: Routes = {
  "GET /dev/mail": (request, env) => mailboxPage(env, new URL(request.url).searchParams.get("to")),
  "GET /api/dev/mail": (request, env) => readMail(env, new URL(request.url).searchParams.get("to")),

  "POST /api/dev/dns": async (request, env) => setLocalTxt(env, await readJson(request)),

  // Cron does not fire locally, so the launcher calls this.
  "POST /api/dev/sweep": (request, env) =>
    withMeter(request, localized(env), (bindings) => sweep(bindings).then(() => Response.json({}))),
};

const demoRoutes: Routes = {
  "POST /api/dev/mail/outage": async (request, env) => setMailOutage(env, await readJson(request)),
  "GET /dev/idp/authorize": answerAsDemoProvider,
  "POST /dev/idp/authorize": answerAsDemoProvider,
  "GET /dev/code": (_request, env) => operatorCode(env),
  "POST /api/dev/demo": (_request, env) => addDemo(env),
  "POST /api/dev/fixture": async (request, env) => createFixture(env, await readJson(request)),
};

const loopbackHosts = ["localhost", "127.0.0.1", "[::1]"];

/** These routes need no sign-in, so they are kept from other hosts and from other sites' pages. */
export async function handleDevRoute(request: Request, env: LocalEnv): Promise<Response | undefined> {
  const { hostname } = new URL(request.url);
  const route = { ...routes, ...(!env.WITHOUT_DEMO && demoRoutes) }[`${request.method} ${ownPath(env, request)}`];
  if (!route || !loopbackHosts.includes(hostname)) return undefined;
  try {
    const origin = request.headers.get("origin");
    if (origin !== null && !trustedOrigins(env).includes(origin)) throw failure("INVALID_ORIGIN");
    const answer = await route(request, env);
    return answer instanceof Response ? answer : Response.json(answer);
  } catch (error) {
    return errorResponse(error, request);
  }
}
