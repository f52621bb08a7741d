import type { Outputs } from "@repo/contract";
import { type Connection, errorResponse, RolecallUnavailableError, withinTime } from "./connection.ts";

interface Admitted {
  ok: true;
  /** A renewed session cookie, about once a day. Adding these to your response is optional when Rolecall is mounted. */
  headers: Headers;
}

export type SignedIn = Admitted & Outputs["me"]["get"];

export type Membership<Permission extends string = string> = Admitted &
  Outputs["me"]["getMembership"] & { can: (permission: Permission) => boolean };

export interface Refused {
  ok: false;
  status: number;
  /** Rolecall's own code, or `ROLECALL_UNAVAILABLE` or `ROLECALL_TIMEOUT`. */
  code: string;
  message: string;
  /** To sign-in and back for a navigation, and otherwise the error as JSON. */
  response: Response;
}

/** Where a person can mend a refusal themselves. */
const pageByCode: Record<string, string> = {
  UNAUTHORIZED: "/signin",
  TWO_FACTOR_SETUP_REQUIRED: "/two-factor",
  SECOND_FACTOR_REQUIRED: "/two-factor",
  SSO_REQUIRED: "/sso",
};

function isNavigation({ method, headers }: Request): boolean {
  return (
    method === "GET" &&
    (headers.get("sec-fetch-mode") === "navigate" || Boolean(headers.get("accept")?.includes("text/html")))
  );
}

function refuse(
  { origin, basePath }: Connection,
  request: Request,
  status: number,
  code: string,
  message: string,
): Refused {
  const refused = { ok: false, status, code, message } as const;
  const page = pageByCode[code];
  if (!page || !isNavigation(request)) return { ...refused, response: errorResponse(status, code, message) };
  const { pathname, search } = new URL(request.url);
  const location = `${origin}${basePath}${page}?${new URLSearchParams({ redirect: pathname + search })}`;
  return {
    ...refused,
    response: new Response(null, { status: 302, headers: { location, "cache-control": "no-store" } }),
  };
}

/** A bearer token if there is one, and otherwise Rolecall's cookies. The product's own stay here. */
function credentialsOf({ headers }: Request): { authorization: string } | { cookie: string } | undefined {
  const authorization = headers.get("authorization");
  if (authorization && /^Bearer /i.test(authorization)) return { authorization };
  const cookies =
    headers
      .get("cookie")
      ?.split(/; */)
      .filter((cookie) => /^(__Secure-)?better-auth\./.test(cookie)) ?? [];
  return cookies.some((cookie) => cookie.includes(".session_token=")) ? { cookie: cookies.join("; ") } : undefined;
}

function isWrite({ method }: Request): boolean {
  return !["GET", "HEAD", "OPTIONS"].includes(method);
}

/** Browsers send cookies along with other sites' forms and WebSockets. */
function isForeignWrite({ origin }: Connection, request: Request): boolean {
  const { headers } = request;
  if (!isWrite(request) && !headers.has("upgrade")) return false;
  // Under `Referrer-Policy: no-referrer` the origin of the product's own form is "null".
  return headers.get("origin") !== origin && headers.get("sec-fetch-site") !== "same-origin";
}

interface Answer {
  status: number;
  body: {
    code?: unknown;
    message?: unknown;
    user?: { id?: unknown };
    permissions?: unknown;
    organizations?: unknown;
  } | null;
  cookies: string[];
}

function ask(connection: Connection, path: string, headers: Record<string, string>): Promise<Answer> {
  return withinTime(connection.timeoutMs, async (signal) => {
    const url = `${connection.upstream}${connection.basePath}/api/v1${path}`;
    const response = await connection.send(new Request(url, { headers, signal, redirect: "manual" }));
    const body = (await response.json().catch(() => null)) as Answer["body"];
    return { status: response.status, body, cookies: response.headers.getSetCookie() };
  });
}

/** Anything but a whole, well-formed yes is a refusal. */
export async function authenticate(
  connection: Connection,
  request: Request,
  options: { organization?: string | null | undefined } = {},
): Promise<SignedIn | Membership | Refused> {
  const no = (status: number, code: string, message: string): Refused =>
    refuse(connection, request, status, code, message);
  const credentials = credentialsOf(request);
  if (!credentials) return no(401, "UNAUTHORIZED", "Sign in first, or send a valid token or API key.");
  if ("cookie" in credentials && isForeignWrite(connection, request))
    return no(403, "INVALID_ORIGIN", "A write signed in by cookie must come from this site.");
  // A missing route parameter, or one such as "..", must not turn this into the question without an organization.
  const isAboutOrganization = "organization" in options;
  if (isAboutOrganization && !/^[\w-]{1,200}$/.test(options.organization ?? ""))
    return no(403, "NOT_A_MEMBER", "You are not a member of this organization.");

  const path = isAboutOrganization ? `/organizations/${options.organization}/me` : "/me";
  // An API key may be read-only.
  const query = "authorization" in credentials && isWrite(request) ? "?intent=write" : "";
  let answer: Answer;
  try {
    answer = await ask(connection, path + query, credentials);
  } catch (error) {
    if (error instanceof RolecallUnavailableError) return no(503, error.code, error.message);
    return no(503, "ROLECALL_UNAVAILABLE", `The account service could not be asked (${error}).`);
  }
  const { status, body, cookies } = answer;
  if ((status === 401 || status === 403) && typeof body?.code === "string")
    return no(status, body.code, String(body.message));
  const isWhole =
    typeof body?.user?.id === "string" && Array.isArray(isAboutOrganization ? body.permissions : body.organizations);
  if (status !== 200 || !isWhole) {
    const said = typeof body?.message === "string" ? `: ${body.message}` : ", with nothing that could be read.";
    return no(503, "ROLECALL_UNAVAILABLE", `The account service answered ${status}${said}`);
  }

  const admitted = {
    ok: true,
    headers: new Headers(cookies.map((cookie): [string, string] => ["set-cookie", cookie])),
  } as const;
  if (!isAboutOrganization) return { ...(body as Outputs["me"]["get"]), ...admitted };
  const membership = body as Outputs["me"]["getMembership"];
  return { ...membership, ...admitted, can: (permission) => membership.permissions.includes(permission) };
}
