import { ORPCError, ValidationError } from "@orpc/server";
import { type ErrorCode, errorKinds } from "@repo/contract";
import { ZodError } from "zod";
import { type Failure, failure, invalidInput } from "../lib/errors.ts";
import { describeError, log } from "../lib/log.ts";
import { isOverload, isTransient } from "../lib/transient.ts";

function namingFields({ issues }: ValidationError | ZodError): Failure {
  return invalidInput(...issues.map(({ path, message }) => ({ field: path?.join(".") || "input", message })));
}

/** What the caller is told. Anything unexpected is logged and hidden: its message may hold SQL. */
export function toFailure(error: unknown, request: Request): Failure {
  const { pathname } = new URL(request.url);
  if (error instanceof ZodError) return namingFields(error);
  if (error instanceof ORPCError && error.status === 400 && error.cause instanceof ValidationError) {
    return namingFields(error.cause);
  }
  if (error instanceof ORPCError && error.cause === undefined) {
    const status = pathname.includes("/api/v1/") ? errorKinds[error.code as ErrorCode]?.restStatus : undefined;
    return status ? new ORPCError(error.code, { ...error.toJSON(), status }) : error;
  }
  // Better Auth has a reset link's token in its path.
  const path = pathname.replace(/\/reset-password\/.+/, "/reset-password/:token");
  log("error", "request.failed", { path, error: describeError(error) });
  if (isOverload(error) || isTransient(error)) return failure("UNAVAILABLE", { data: { retryAfter: 5 } });
  return failure("INTERNAL_SERVER_ERROR");
}

export function setRetryAfter(headers: Headers | undefined, { data }: Failure): void {
  const { retryAfter } = (data ?? {}) as { retryAfter?: number };
  if (retryAfter) headers?.set("retry-after", String(retryAfter));
}

/** An error from outside a procedure, in the form that oRPC gives its own. */
export function errorResponse(error: unknown, request: Request): Response {
  const failed = toFailure(error, request);
  const isRpc = new URL(request.url).pathname.includes("/api/rpc/");
  const response = Response.json(isRpc ? { json: failed } : failed, { status: failed.status });
  setRetryAfter(response.headers, failed);
  return response;
}
