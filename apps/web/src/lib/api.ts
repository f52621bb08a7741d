import { createORPCClient } from "@orpc/client";
import { RPCLink } from "@orpc/client/fetch";
import type { ContractRouterClient } from "@orpc/contract";
import type { Contract } from "@repo/contract";
import { forPagePerson } from "./page-person.ts";
import { ownPath } from "./product.ts";

interface CallContext {
  /** The answer reports its own progress, and may take longer than the timeout. */
  streams?: boolean;
}

const timeoutMs = 15_000;

/** Gives up after 15 seconds, so that nothing on a page waits for ever. */
export function fetchWithTimeout(input: RequestInfo | URL, init?: RequestInit): Promise<Response> {
  const request = forPagePerson(input, init);
  return fetch(request, { signal: AbortSignal.any([request.signal, AbortSignal.timeout(timeoutMs)]) });
}

export const api: ContractRouterClient<Contract, CallContext> = createORPCClient(
  new RPCLink<CallContext>({
    url: location.origin + ownPath("/api/rpc"),
    fetch: (request, init, { context }) =>
      context.streams ? fetch(forPagePerson(request, init)) : fetchWithTimeout(request, init),
  }),
);
