import { request as httpRequest, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { request as httpsRequest } from "node:https";
import type { Duplex } from "node:stream";
import { admit, admitAnyone } from "./guard.ts";
import type { Rolecall } from "./index.ts";
import { clientAddressOf, type NodeRequest, sendResponse, toRequest, urlOf } from "./node-messages.ts";

export { type NodeRequest, sendResponse, toRequest };

type Next = (error?: unknown) => void;

/** Forwards Rolecall's path. Add it before anything that reads the body. */
export function mount(rolecall: Rolecall<never>): (request: NodeRequest, response: ServerResponse, next: Next) => void {
  async function forward(incoming: NodeRequest, outgoing: ServerResponse): Promise<void> {
    if (incoming.readableDidRead)
      throw new Error("The body has been read already. Add mount(rolecall) before any body parser.");
    const request = toRequest(rolecall.origin, incoming, { withBody: true });
    await sendResponse(await rolecall.forward(request, { clientAddress: clientAddressOf(incoming) }), outgoing);
  }
  return (incoming, outgoing, next) => {
    if (rolecall.handles({ url: urlOf(rolecall.origin, incoming) })) forward(incoming, outgoing).catch(next);
    else next();
  };
}

type Guard = (
  request: NodeRequest & { params?: object },
  response: ServerResponse & { locals?: object },
  next: Next,
) => void;

function guardBy(ask: (incoming: Parameters<Guard>[0]) => Promise<{ headers: Headers } | Response>): Guard {
  return (incoming, outgoing, next) => {
    ask(incoming)
      .then((auth) => {
        if (auth instanceof Response) return sendResponse(auth, outgoing);
        for (const cookie of auth.headers.getSetCookie()) outgoing.appendHeader("set-cookie", cookie);
        outgoing.locals = Object.assign(outgoing.locals ?? {}, { auth });
        return next();
      })
      .catch(next);
  };
}

/** Admits members of the route's `:organization` who hold the permission, if one is named, and sets `response.locals.auth`. */
export function guard<Permission extends string>(
  rolecall: Rolecall<Permission>,
  permission?: NoInfer<Permission>,
  { param = "organization" } = {},
): Guard {
  return guardBy((incoming) =>
    admit(rolecall, toRequest(rolecall.origin, incoming), Object(incoming.params)[param], permission),
  );
}

/** Admits anyone who is signed in, for a page outside any organization, and sets `response.locals.auth`. */
export function signedIn(rolecall: Rolecall<never>): Guard {
  return guardBy((incoming) => admitAnyone(rolecall, toRequest(rolecall.origin, incoming)));
}

async function tunnel(
  rolecall: Rolecall<never>,
  incoming: IncomingMessage,
  client: Duplex,
  head: Buffer,
): Promise<void> {
  const { url, headers } = await rolecall.toUpstream(toRequest(rolecall.origin, incoming), {
    clientAddress: clientAddressOf(incoming),
  });
  const upgrade = (url.startsWith("https:") ? httpsRequest : httpRequest)(url, {
    headers: { ...Object.fromEntries(headers), connection: "upgrade" },
  });
  const impatience = setTimeout(() => upgrade.destroy(new Error("No answer")), 30_000).unref();
  upgrade.on("upgrade", (answer, server, serverHead) => {
    clearTimeout(impatience);
    const lines = Object.entries(answer.headers).map(([name, value]) => `${name}: ${value}\r\n`);
    client.write(`HTTP/1.1 101 Switching Protocols\r\n${lines.join("")}\r\n`);
    client.write(serverHead);
    server.write(head);
    server.on("error", () => client.destroy());
    client.on("close", () => server.destroy());
    client.pipe(server).pipe(client);
  });
  upgrade.on("response", (answer) => {
    answer.resume();
    client.end(`HTTP/1.1 ${answer.statusCode} ${answer.statusMessage}\r\nconnection: close\r\n\r\n`);
  });
  upgrade.on("error", () => client.end("HTTP/1.1 502 Bad Gateway\r\nconnection: close\r\n\r\n"));
  client.on("close", () => upgrade.destroy());
  upgrade.end();
}

/** Forwards the WebSocket by which open pages hear of changes. It goes to `upstream`, since Node's `fetch` cannot upgrade. */
export function forwardUpgrades(rolecall: Rolecall<never>, server: Server): void {
  server.on("upgrade", (incoming, client, head) => {
    if (rolecall.handles({ url: urlOf(rolecall.origin, incoming) })) {
      client.on("error", () => client.destroy());
      tunnel(rolecall, incoming, client, head).catch(() => client.destroy());
    } else if (server.listenerCount("upgrade") === 1) client.destroy();
  });
}
