import { normalizeAddress } from "@repo/contract";
import type { BetterAuthPlugin } from "better-auth";
import { type AuthContext, hookOn } from "./context.ts";

/** Unicode keeps each script's ten digits in a row, and some scripts have several such rows in a run. */
function digitValue(digit: string): number {
  const codePoint = digit.codePointAt(0) ?? 0;
  let first = codePoint;
  while (/\p{Nd}/u.test(String.fromCodePoint(first - 1))) first--;
  return (codePoint - first) % 10;
}

/** A code in any script's digits, with whatever spaces and direction marks came along. */
function normalizeCode(typed: string): string {
  return typed
    .normalize("NFKC")
    .replace(/[\s\p{Cf}]/gu, "")
    .replace(/\p{Pd}/gu, "-")
    .replace(/\p{Nd}/gu, (digit) => String(digitValue(digit)));
}

async function normalizeBody({ body, path }: AuthContext): Promise<void> {
  if (typeof body?.email === "string") body.email = normalizeAddress(body.email);
  if (typeof body?.code === "string" && path.startsWith("/two-factor/")) body.code = normalizeCode(body.code);
}

/** Comes before every other hook, so that all of them see one spelling. */
export const typedText: BetterAuthPlugin = { id: "typed-text", hooks: { before: [hookOn("all", normalizeBody)] } };
