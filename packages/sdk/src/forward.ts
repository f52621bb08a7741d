import { forwardingHeaders, forwardingProof } from "@repo/contract/forwarding";
import {
  type Connection,
  errorResponse,
  hopHeader,
  type RolecallUnavailableError,
  sendPatiently,
} from "./connection.ts";

export interface ForwardOptions {
  /** The visitor's address, for rate limits. The default is `CF-Connecting-IP`, so anywhere but on Cloudflare, pass it. */
  clientAddress?: string | undefined;
}

/** These concern one connection, or are for the runtime to choose. */
const notForwarded = [
  "host",
  "connection",
  "keep-alive",
  "transfer-encoding",
  "te",
  "expect",
  "accept-encoding",
  "proxy-authorization",
];

export function handles({ origin, basePath }: Connection, request: Pick<Request, "url">): boolean {
  const url = new URL(request.url);
  return basePath ? `${url.pathname}/`.startsWith(`${basePath}/`) : url.origin === origin;
}

/** It keeps the visitor's own credentials, and never gains the product's. */
export async function toUpstream(
  { upstream, key }: Connection,
  request: Request,
  options: ForwardOptions = {},
): Promise<Request> {
  const { clientAddress = request.headers.get("cf-connecting-ip") } = options;
  const headers = new Headers(request.headers);
  for (const name of [...notForwarded, ...Object.values(forwardingHeaders)]) headers.delete(name);
  if (key || options.clientAddress) headers.delete("cf-connecting-ip");
  if (key && clientAddress) {
    headers.set(forwardingHeaders.client, clientAddress);
    headers.set(forwardingHeaders.proof, await forwardingProof(key));
  }
  const { pathname, search } = new URL(request.url);
  const init = {
    method: request.method,
    headers,
    body: request.body,
    duplex: "half",
    redirect: "manual",
    signal: request.signal,
  } as const;
  return new Request(upstream + pathname + search, init);
}

/** `fetch` has unpacked the body, so the headers that describe its packed form no longer hold. */
function asUnpacked(response: Response): Response {
  if (!response.headers.has("content-encoding")) return response;
  const unpacked = new Response(response.body, response);
  unpacked.headers.delete("content-encoding");
  unpacked.headers.delete("content-length");
  return unpacked;
}

export async function forward(connection: Connection, request: Request, options?: ForwardOptions): Promise<Response> {
  if (request.headers.has(hopHeader))
    return errorResponse(
      508,
      "ROLECALL_UNAVAILABLE",
      "The request came back to the product. Give createRolecall a fetch or an upstream.",
    );
  return sendPatiently(connection, await toUpstream(connection, request, options)).then(
    asUnpacked,
    ({ code, message }: RolecallUnavailableError) =>
      errorResponse(code === "ROLECALL_TIMEOUT" ? 504 : 502, code, message),
  );
}
