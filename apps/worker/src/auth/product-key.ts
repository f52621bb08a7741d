import { forwardingProof } from "@repo/contract";
import { constantTimeEqual } from "better-auth/crypto";
import type { Env } from "../lib/env.ts";
import { memoizeWeak } from "../lib/memoize-weak.ts";

export const productKeyPrefix = "rcp_";

function productKeys(env: Env): string[] {
  const keys = env.ROLECALL_PRODUCT_KEY?.split(",").map((key) => key.trim()) ?? [];
  return keys.filter((key) => key.startsWith(productKeyPrefix) && key !== productKeyPrefix);
}

export function isProductKey(env: Env, token: string): boolean {
  return productKeys(env).some((key) => constantTimeEqual(key, token));
}

const proofsOf = memoizeWeak((env: Env) => Promise.all(productKeys(env).map(forwardingProof)));

export async function isForwardingProof(env: Env, given: string): Promise<boolean> {
  return (await proofsOf(env)).some((proof) => constantTimeEqual(proof, given));
}
