import { forwardingHeaders } from "@repo/contract";
import { isForwardingProof } from "../auth/product-key.ts";
import type { Env } from "../lib/env.ts";

/** Behind the product, every request comes from its address. The one that it names counts instead, if it proves who it is. */
export async function withRealClient(request: Request, env: Env): Promise<Request> {
  const client = request.headers.get(forwardingHeaders.client);
  const proof = request.headers.get(forwardingHeaders.proof);
  if (!client || !proof || !(await isForwardingProof(env, proof))) return request;
  const headers = new Headers(request.headers);
  headers.set("cf-connecting-ip", client.slice(0, 64));
  return new Request(request, { headers });
}
