// Between Node's messages and the web's.

import type { IncomingMessage, ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";

/** With what Express adds. */
export interface NodeRequest extends IncomingMessage {
  originalUrl?: string;
  /** It follows Express's `trust proxy` setting. */
  ip?: string | undefined;
}

export function urlOf(origin: string, { originalUrl, url }: NodeRequest): string {
  const path = originalUrl ?? url ?? "/";
  return origin + (path.startsWith("/") ? path : "/");
}

export function clientAddressOf({ ip, socket }: NodeRequest): string {
  return ip ?? socket.remoteAddress ?? "unknown";
}

/** Without `withBody` the body stays unread, for whoever comes next. */
export function toRequest(origin: string, incoming: NodeRequest, { withBody = false } = {}): Request {
  const { method = "GET" } = incoming;
  const headers = Object.entries(incoming.headers).flatMap(([name, value]): [string, string][] =>
    name.startsWith(":") ? [] : [[name, String(value)]],
  );
  const body = withBody && !["GET", "HEAD"].includes(method) ? (Readable.toWeb(incoming) as ReadableStream) : undefined;
  const init = { method, headers, body, duplex: "half" };
  return new Request(urlOf(origin, incoming), init);
}

export async function sendResponse(response: Response, outgoing: ServerResponse): Promise<void> {
  outgoing.statusCode = response.status;
  for (const [name, value] of response.headers) {
    if (name === "set-cookie") outgoing.appendHeader(name, value);
    else if (!["connection", "keep-alive", "transfer-encoding"].includes(name)) outgoing.setHeader(name, value);
  }
  // A visitor who leaves halfway is no error of ours, and the pipeline has closed both ends.
  await pipeline(response.body ?? [], outgoing).catch(() => {});
}
