import { errorKinds, type ImportResult } from "@repo/contract";
import type { RecordVerdict } from "@repo/policy";

export function viewVerdict({ outcome, refusal }: RecordVerdict): ImportResult {
  return refusal ? { outcome, code: refusal, reason: errorKinds[refusal].message } : { outcome };
}
