import { type ErrorKind, refusals } from "@repo/policy/refusals";

/** The errors that no rule decides. */
const faults = {
  BAD_REQUEST: { status: 400, message: "The request is malformed." },
  UNAUTHORIZED: { status: 401, message: "Sign in first, or send a valid token or API key." },
  INVALID_ORIGIN: { status: 403, message: "A write signed in by cookie needs this site's Origin header." },
  NOT_FOUND: { status: 404, message: "There is no such route." },
  PAYLOAD_TOO_LARGE: { status: 413, message: "The request body is larger than 256 kB, or an import than 5 MB." },
  TOO_MANY_REQUESTS: { status: 429, message: "Too many requests." },
  INTERNAL_SERVER_ERROR: { status: 500, message: "The server could not complete the request." },
  BUSY: { status: 503, message: "Too many changes collided. Nothing was changed; try again." },
  UNAVAILABLE: { status: 503, message: "The database is overloaded or restarting. Try again shortly." },
  CHECK_UNFINISHED: { status: 503, message: "The trail is too long to check in one request. Ask again to go on." },
  NOT_A_MEMBER: { status: 403, message: "You are not a member of this organization." },
  WEBHOOK_DISABLED: { status: 409, message: "This endpoint is switched off." },
  OPERATION_FORBIDDEN: { status: 403, message: "Only an owner may do this, and not to their own owner role." },
  VALIDATION_ERROR: { status: 400, message: "The request is not valid." },
  INVALID_FILE: { status: 400, message: "The file cannot be read. `data.cause` says why." },
  DELIVERY_NOT_FOUND: { status: 404, message: "There is no such delivery, or it is being sent already." },
  ACCOUNT_CHANGED: { status: 409, message: "This page was opened for someone other than who is signed in now." },
  ACCOUNT_TEMPORARILY_LOCKED: { status: 429, message: "Too many wrong codes." },
  INVALID_TOKEN: { status: 400, message: "This link has been used, has expired, or is for another account." },
  INVALID_PROVIDER: { status: 400, message: "The identity provider's settings cannot be used. `data.cause` says why." },
  BANNED_USER: { status: 403, message: "This account is banned." },
  PASSWORD_TOO_SHORT: { status: 400, message: "A password has at least 8 characters." },
  PASSWORD_TOO_LONG: { status: 400, message: "A password has at most 128 characters." },
  ACCOUNT_NOT_FOUND: { status: 400, message: "You have no such way of signing in." },
  PASSKEY_NOT_FOUND: { status: 404, message: "You have no such passkey." },
  FAILED_TO_UNLINK_LAST_ACCOUNT: { status: 400, message: "Your last way of signing in cannot be removed." },
  ORGANIZATION_NOT_FOUND: { status: 404, message: "There is no such organization." },
} satisfies Record<string, ErrorKind>;

export type ErrorCode = keyof typeof faults | keyof typeof refusals;

export const errorKinds: Record<ErrorCode, ErrorKind> = { ...faults, ...refusals };
