import { expectedUserHeader } from "@repo/contract";
import { readBearer, readCookie } from "../auth/credentials.ts";
import { renewedCookie } from "../auth/session-life.ts";
import { type Call, serviceCall } from "../engine/call.ts";
import { type Env, trustedOrigins } from "../lib/env.ts";
import { failure } from "../lib/errors.ts";

export interface IncomingRequest {
  request: Request;
  env: Env;
  via: "rpc" | "rest" | "better-auth";
  /** The answer's headers, where a handler may add to them. */
  resHeaders?: Headers | undefined;
}

export function checkOrigin({ request, env }: IncomingRequest): void {
  if (!trustedOrigins(env).includes(request.headers.get("origin") ?? "")) throw failure("INVALID_ORIGIN");
}

/** Over REST, an `Authorization` header is the only credential looked at if it is there. */
export async function authenticate(incoming: IncomingRequest, { writes }: { writes: boolean }): Promise<Call> {
  const { request, env, via } = incoming;
  const authorization = via === "rest" && request.headers.get("authorization");
  const credential = await (authorization ? readBearer(authorization, env) : readCookie(request, env));
  if (!credential) throw failure("UNAUTHORIZED");
  if (credential.kind === "service") return serviceCall(env, credential.actor, { writes });
  // Browsers send cookies along with other sites' requests, so such a write must also come from our origin.
  if (writes && credential.kind === "cookie") checkOrigin(incoming);
  return {
    env,
    via: credential.kind === "key" ? "api-key" : via,
    credential,
    writes,
    expectedUserId: request.headers.get(expectedUserHeader),
    renewCookie: () => {
      const cookie = renewedCookie(env, request);
      if (cookie) incoming.resHeaders?.append("set-cookie", cookie);
      return cookie !== undefined;
    },
  };
}
