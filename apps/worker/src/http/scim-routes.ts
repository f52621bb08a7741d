// The SCIM server's way in: its token, its media type, its form of error, and its log.

import { limits } from "@repo/contract";
import { identifyClient, type ScimClient, scimPath } from "../domain/scim/client.ts";
import { endpoints } from "../domain/scim/endpoints.ts";
import { ScimError } from "../domain/scim/protocol/errors.ts";
import type { Resource } from "../domain/scim/protocol/values.ts";
import { isObject } from "../domain/scim/protocol/values.ts";
import { followerOf } from "../engine/nudge.ts";
import { inBackground } from "../lib/background.ts";
import { type Env, ownPath } from "../lib/env.ts";
import { failure } from "../lib/errors.ts";
import { readChunks } from "./body.ts";
import { toFailure } from "./error-response.ts";

interface Problem {
  status: number;
  code: string;
  detail: string;
  scimType?: string | undefined;
  headers?: Record<string, string>;
}

function answer(body: object | undefined, status: number, headers: Record<string, string> = {}): Response {
  return new Response(body && JSON.stringify(body), {
    status,
    headers: { ...(body && { "content-type": "application/scim+json" }), ...headers },
  });
}

const unauthorized: Problem = {
  status: 401,
  code: "UNAUTHORIZED",
  detail: "Send a SCIM token that has not been revoked, as Authorization: Bearer.",
  headers: { "www-authenticate": "Bearer" },
};

/** A provider takes 409 to mean that what it is creating exists already, so no other refusal of a POST may have it. */
function problemOf(error: unknown, request: Request): Problem {
  if (error instanceof ScimError)
    return { status: 400, code: error.scimType, scimType: error.scimType, detail: error.message };
  const { code, status, message: detail, data } = toFailure(error, request);
  if (code === "ORGANIZATION_NOT_FOUND") return unauthorized;
  if (code === "DUPLICATE_NAME") return { status: 409, code, detail, scimType: "uniqueness" };
  if (code === "GROUP_NOT_FOUND") return { status: 404, code, detail };
  if (code === "PAYLOAD_TOO_LARGE")
    return { status, code, detail: "The body is larger than 256 kB, or a group's than 5 MB." };
  const { retryAfter } = (data ?? {}) as { retryAfter?: number };
  return {
    status: status === 409 && request.method === "POST" ? 403 : status,
    code,
    detail,
    headers: retryAfter ? { "retry-after": String(retryAfter) } : {},
  };
}

function parseBody(text: string): Resource {
  try {
    const body: unknown = JSON.parse(text);
    if (isObject(body)) return body;
  } catch {
    // Told below, like any other body that is no object.
  }
  throw new ScimError("invalidSyntax", "The body must be a JSON object.");
}

function decoded(segment: string): string {
  try {
    return decodeURIComponent(segment);
  } catch {
    return segment;
  }
}

async function serve(
  client: ScimClient,
  { method, url }: Request,
  path: string,
  text: string,
): Promise<Response | Problem> {
  const [written = "", id = "", ...rest] = path.split("/").filter(Boolean).map(decoded);
  const name = written.toLowerCase();
  if (["me", "bulk", ".search"].includes(name))
    return { status: 501, code: "NOT_SUPPORTED", detail: `/${written} is not supported.` };
  const handlers = rest.length === 0 && endpoints.get(id ? `${name}/${id === ".search" ? id : "{id}"}` : name);
  if (!handlers) throw failure("NOT_FOUND");
  const handler = handlers[method];
  if (!handler)
    return {
      status: 405,
      code: "NOT_SUPPORTED",
      detail: `${method} is not supported here.`,
      headers: { allow: Object.keys(handlers).join(", ") },
    };

  const body = await handler({
    client,
    id,
    parameters: Object.fromEntries(new URL(url).searchParams),
    body: () => parseBody(text),
  });
  if (method === "POST" && !id)
    return answer(body, 201, { location: `${client.base}/${name === "users" ? "Users" : "Groups"}/${body?.id}` });
  return answer(body, body ? 200 : 204);
}

function logRequest(
  { call: { env }, token, note }: ScimClient,
  { method, url }: Request,
  path: string,
  outcome: Response | Problem,
): void {
  const problem = outcome instanceof Response ? undefined : outcome;
  const entry = {
    at: new Date().toISOString(),
    token: token.name,
    method,
    path: decoded(path + new URL(url).search.replaceAll("+", " ")).slice(0, 300),
    status: outcome.status,
    subject: note.subject ?? null,
    code: problem?.code ?? note.leftUndone ?? null,
    detail: problem?.detail.slice(0, 500) ?? null,
  };
  inBackground("log SCIM request", () => followerOf(env, token.organizationId).logScimRequest(token.id, entry));
}

function refusal({ status, scimType, detail, headers }: Problem): Response {
  return answer(
    { schemas: ["urn:ietf:params:scim:api:messages:2.0:Error"], status: String(status), scimType, detail },
    status,
    headers,
  );
}

export async function handleScim(request: Request, env: Env): Promise<Response> {
  const path = ownPath(env, request).slice(scimPath.length);
  let client: ScimClient | undefined;
  let outcome: Response | Problem;
  try {
    client = await identifyClient(env, request.headers.get("authorization"));
    // Even a refusal reads the body, or it could break the connection.
    const chunks = await readChunks(request, /^\/groups/i.test(path) ? limits.scimGroupBytes : limits.bodyBytes);
    outcome = client ? await serve(client, request, path, await new Blob(chunks).text()) : unauthorized;
  } catch (error) {
    outcome = problemOf(error, request);
  }
  if (client) logRequest(client, request, path, outcome);
  const response = outcome instanceof Response ? outcome : refusal(outcome);
  const accepted = request.headers.get("accept") ?? "";
  if (response.body && accepted.includes("application/json") && !accepted.includes("scim+json"))
    response.headers.set("content-type", "application/json");
  return response;
}
