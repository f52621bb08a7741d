import { ORPCError } from "@orpc/server";
import { type ErrorCode, errorKinds } from "@repo/contract";

import type { Refused } from "@repo/policy";

export type Failure = ORPCError<string, unknown>;

/** A `retryAfter` in `data`, in seconds, also becomes the `Retry-After` header. */
export function failure(code: ErrorCode, details: { message?: string; data?: Record<string, unknown> } = {}): Failure {
  const { status, message } = errorKinds[code];
  return new ORPCError(code, { status, message, ...details });
}

export function refusalFailure({ refusal, subjects, refused, quota }: Refused): Failure {
  if (quota) {
    const message = `${errorKinds[refusal].message} ${quota.wording} (limits.${quota.name})`;
    return failure(refusal, { message, data: { subjects, quota: quota.name, limit: quota.limit } });
  }
  if (refused) {
    const named = refused.slice(0, 20).map(({ name, memberId, code }) => `${name ?? memberId}: ${code}`);
    return failure(refusal, {
      message: `Nothing was changed. ${errorKinds[refusal].message} (${named.join(", ")})`,
      data: { refused },
    });
  }
  if (!subjects) return failure(refusal);
  return failure(refusal, { message: `${errorKinds[refusal].message} (${subjects.join(", ")})`, data: { subjects } });
}

/** For a `catch`: rethrows a failure under the code that a family of routes has for it. */
export function rethrowAs(codes: Partial<Record<string, ErrorCode>>): (error: unknown) => never {
  return (error) => {
    const code = error instanceof ORPCError ? codes[error.code] : undefined;
    throw code
      ? failure(code, code === "NOT_FOUND" ? { message: "There is no such member, or no such role to take away." } : {})
      : error;
  };
}

export interface FieldProblem {
  field: string;
  message: string;
}

export function invalidInput(...problems: FieldProblem[]): Failure {
  const message = problems.map((problem) => `${problem.field}: ${problem.message}`).join("; ");
  return failure("BAD_REQUEST", { message, data: { problems } });
}
