import type { BuiltInPermission } from "@repo/contract";
import { type Api, createApi } from "./api.ts";
import { authenticate, type Membership, type Refused, type SignedIn } from "./authenticate.ts";
import { connect, type RolecallOptions } from "./connection.ts";
import { type ForwardOptions, forward, handles, toUpstream } from "./forward.ts";
import { signOut } from "./sign-out.ts";
import { verifyWebhook } from "./webhooks.ts";

export { ORPCError as RolecallError } from "@orpc/client";
export { RolecallUnavailableError } from "./connection.ts";
export { type User, verifyWebhook, type WebhookEvent } from "./webhooks.ts";
export type { Api, ForwardOptions, Membership, Refused, RolecallOptions, SignedIn };

/** The permissions of a `rolecall.config.json`, and the built-in ones. Without a configuration, any text. */
export type PermissionOf<Configuration> = Configuration extends { permissions: infer Defined }
  ? (keyof Defined & string) | BuiltInPermission
  : string;

export interface Rolecall<Permission extends string = string> {
  /** The origin at which people open the product. */
  origin: string;
  /** Whether the request is for a path under Rolecall's. */
  handles(request: Pick<Request, "url">): boolean;
  /** Passes a request on to Rolecall, a WebSocket too where the runtime can. It answers 502 if Rolecall is down, and 504 if it is too slow. */
  forward(request: Request, options?: ForwardOptions): Promise<Response>;
  /** The request that `forward` would send, for a transport of your own. */
  toUpstream(request: Request, options?: ForwardOptions): Promise<Request>;
  /** Who is this, and what may they do in the organization with this slug or id? It never throws, and caches nothing. */
  authenticate(
    request: Request,
    options: { organization: string | null | undefined },
  ): Promise<Membership<Permission> | Refused>;
  /** Who is this, and which organizations are they in? */
  authenticate(request: Request): Promise<SignedIn | Refused>;
  /** For a POST from a form of yours. It ends the session, and leads to `thenOpen` or to sign-in. */
  signOut(request: Request, thenOpen?: string): Promise<Response>;
  /** Every route, with the product key. A refusal throws a `RolecallError` with its `code`. */
  api: Api;
  verifyWebhook: typeof verifyWebhook;
}

function webRequest(request: Request): Request {
  if (typeof request.headers?.get === "function") return request;
  throw new TypeError(
    "Rolecall needs a web Request. On Node, use the middleware or toRequest from @rolecall/sdk/node.",
  );
}

/** It holds no state, so it can be made for each request. Pass `typeof config` to have `can` check its argument. */
export function createRolecall<Configuration = unknown>(
  options: RolecallOptions,
): Rolecall<PermissionOf<Configuration>> {
  const connection = connect(options);
  return {
    origin: connection.origin,
    handles: (request) => handles(connection, request),
    forward: (request, more) => forward(connection, webRequest(request), more),
    toUpstream: (request, more) => toUpstream(connection, request, more),
    authenticate: ((request, more) => authenticate(connection, webRequest(request), more)) as Rolecall["authenticate"],
    signOut: (request, thenOpen) => signOut(connection, webRequest(request), thenOpen),
    api: createApi(connection),
    verifyWebhook,
  };
}
