// The hashes of access reviews' reports are in stored trails. Never change this format; add a version.

import { canonical } from "./chain.ts";

export const reportFormat = "rolecall-review-v1";

/** The text whose SHA-256 is a JSON report's hash: all of it but the field that states that hash. */
export function sealedTextOf(report: object): string {
  return canonical(Object.fromEntries(Object.entries(report).filter(([field]) => field !== "hash")));
}
