// What both protocols share: reaching a provider, and saying what is wrong with it.

import { limits } from "@repo/contract";
import { isDeliverableUrl } from "@repo/policy";
import type { Env } from "../../lib/env.ts";
import { type Failure, failure } from "../../lib/errors.ts";

/** Who a provider says has signed in. Nothing in it has been checked against the organization yet. */
export interface Identity {
  email: unknown;
  name: unknown;
  attributes: string[];
}

export type SignInProblem =
  | "PROVIDER_REFUSED"
  | "PROVIDER_UNREACHABLE"
  | "CLIENT_REJECTED"
  | "INVALID_RESPONSE"
  | "NOT_SIGNED"
  | "BAD_SIGNATURE"
  | "WEAK_SIGNATURE"
  | "RESPONSE_EXPIRED"
  | "NOT_ASKED_FOR"
  | "OTHER_BROWSER"
  | "NO_ADDRESS"
  | "ADDRESS_NOT_VERIFIED";

/** Its message is for the owner's test and the log. Whoever signs in sees only the code's wording. */
export class SignInError extends Error {
  readonly code: SignInProblem;

  constructor(code: SignInProblem, detail = "") {
    super(detail.slice(0, 300));
    this.code = code;
  }
}

const setUpCauses = {
  NOT_PUBLIC: "An address must be https, with a public host name.",
  UNREACHABLE: "The address did not answer with the provider's settings.",
  OTHER_ISSUER: "The provider gives another issuer than this.",
  NOT_METADATA: "This is not the SAML metadata of one identity provider.",
  NO_REDIRECT_BINDING: "The metadata has no sign-in address with the HTTP-Redirect binding.",
  NO_CERTIFICATE: "The metadata has no signing certificate that can be read and has not expired.",
};

export function invalidProvider(cause: keyof typeof setUpCauses, subject?: string): Failure {
  const subjects = subject ? [subject.slice(0, 300)] : undefined;
  return failure("INVALID_PROVIDER", {
    message: setUpCauses[cause] + (subjects ? ` (${subjects})` : ""),
    data: { cause, subjects },
  });
}

export function publicUrl(env: Env, url: unknown): string {
  if (
    typeof url === "string" &&
    url.length <= 2000 &&
    isDeliverableUrl(url, { allowLoopback: env.allowsLoopback === true })
  )
    return url;
  throw invalidProvider("NOT_PUBLIC", String(url));
}

/** An owner chooses where this goes, so it follows no redirect, and bounds the time and the size. */
export async function fetchProvider(env: Env, url: string, init: RequestInit = {}): Promise<Response> {
  const request = new Request(publicUrl(env, url), { ...init, redirect: "manual", signal: AbortSignal.timeout(8000) });
  try {
    const response = (await env.answerAsProvider?.(request)) ?? (await fetch(request));
    const pieces: Uint8Array[] = [];
    let size = 0;
    for await (const piece of response.body ?? []) {
      size += piece.length;
      if (size > limits.providerBytes) throw new Error("The answer is too large.");
      pieces.push(piece);
    }
    return new Response(size > 0 ? new Blob(pieces) : null, { status: response.status, headers: response.headers });
  } catch {
    throw new SignInError("PROVIDER_UNREACHABLE", `No usable answer from ${new URL(url).origin}.`);
  }
}
