import type { Inputs } from "@repo/contract";
import { lte } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { notice } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { load } from "../../engine/load.ts";
import { enforceRateLimit } from "../../lib/rate-limits.ts";
import { isUnread, ownNotices } from "./facts.ts";

export async function markNoticesRead(call: Call, input: Inputs["notices"]["markRead"]): Promise<void> {
  const { caller } = await load(call, input, () => []);
  await enforceRateLimit(call.env, "WRITE_LIMIT", caller.userId);
  await connect(call.env.DB)
    .update(notice)
    .set({ read: true })
    .where(ownNotices(caller, isUnread, lte(notice.seq, input.throughSeq)));
}
