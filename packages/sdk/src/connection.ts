export interface RolecallOptions {
  /** Rolecall's `BASE_URL`: where people open it, such as `https://app.example.com/account`. */
  url: string;
  /** The product key. `api` needs it, and `forward` proves your visitors' addresses with it. */
  key?: string | undefined;
  /** How to reach Rolecall: a service binding, or a function. The default is the global `fetch`. */
  fetch?: ((request: Request) => Promise<Response>) | { fetch(request: Request): Promise<Response> } | undefined;
  /** The origin at which Rolecall itself listens, if `url` leads to your product and there is no service binding. */
  upstream?: string | undefined;
  /** How long `authenticate` waits. The default is 5,000. `forward` and `api` wait twelve times as long for an answer to begin. */
  timeoutMs?: number | undefined;
}

/** Rolecall gave no answer, or none that could be its own. */
export class RolecallUnavailableError extends Error {
  override readonly name = "RolecallUnavailableError";
  readonly code: "ROLECALL_UNAVAILABLE" | "ROLECALL_TIMEOUT";

  constructor(code: RolecallUnavailableError["code"], message: string, cause?: unknown) {
    super(message, { cause });
    this.code = code;
  }
}

/** On all that we send, so that a request which comes back to the product is not sent round again. */
export const hopHeader = "x-rolecall-hop";

const patience = 12;

export interface Connection {
  /** The public origin. */
  origin: string;
  basePath: string;
  /** Where requests go. */
  upstream: string;
  key: string | undefined;
  timeoutMs: number;
  send: (request: Request) => Promise<Response>;
}

function parseUrl(name: string, text: string): URL {
  if (!/^https?:\/\//.test(text) || !URL.canParse(text))
    throw new TypeError(`createRolecall: ${name} must be an http(s) URL, not "${text}".`);
  return new URL(text);
}

function reasonOf(error: unknown): string {
  const { message, cause } = Object(error);
  return cause?.code ?? cause?.message ?? message ?? String(error);
}

export function connect({
  url,
  key,
  fetch: fetcher = (request) => fetch(request),
  upstream,
  timeoutMs = 5000,
}: RolecallOptions): Connection {
  const { origin, pathname } = parseUrl("url", url);
  // During a rotation the variable holds several, and any of them works.
  const firstKey = key?.split(",")[0]?.trim() || undefined;
  if (firstKey && !/^rc[pk]_/.test(firstKey))
    throw new TypeError("createRolecall: key must be the product key, which starts with rcp_.");
  return {
    origin,
    basePath: pathname.replace(/\/$/, ""),
    upstream: upstream ? parseUrl("upstream", upstream).origin : origin,
    key: firstKey,
    timeoutMs,
    async send(request): Promise<Response> {
      request.headers.set(hopHeader, "1");
      try {
        return await (typeof fetcher === "function" && !("fetch" in fetcher)
          ? fetcher(request)
          : (fetcher as { fetch: typeof fetch }).fetch(request));
      } catch (error) {
        throw new RolecallUnavailableError(
          "ROLECALL_UNAVAILABLE",
          `The account service could not be reached (${reasonOf(error)}).`,
          error,
        );
      }
    },
  };
}

/** For all but `authenticate`: an import or an export may take much longer to begin its answer than a check. */
export function sendPatiently({ send, timeoutMs }: Connection, request: Request): Promise<Response> {
  return withinTime(timeoutMs * patience, (signal) =>
    send(new Request(request, { redirect: "manual", signal: AbortSignal.any([signal, request.signal]) })),
  );
}

/** Gives up in time even if `work` ignores its signal. */
export async function withinTime<Result>(
  timeoutMs: number,
  work: (signal: AbortSignal) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const late = new Promise<never>((_resolve, reject) => {
    timer = setTimeout(() => {
      reject(
        new RolecallUnavailableError("ROLECALL_TIMEOUT", `The account service did not answer within ${timeoutMs} ms.`),
      );
      controller.abort();
    }, timeoutMs);
  });
  try {
    return await Promise.race([work(controller.signal), late]);
  } finally {
    clearTimeout(timer);
  }
}

/** In the shape of Rolecall's own errors. */
export function errorResponse(status: number, code: string, message: string): Response {
  return Response.json({ code, status, message }, { status, headers: { "cache-control": "no-store" } });
}
