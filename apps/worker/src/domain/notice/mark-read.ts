import type { Inputs } from "@repo/contract";
import { lte } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { notice } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { load, ownMembership } from "../../engine/load.ts";
import { enforceWriteLimit } from "../../engine/retry.ts";
import { isUnread, ownNotices } from "./facts.ts";

export async function markNoticesRead(call: Call, input: Inputs["notices"]["markRead"]): Promise<void> {
  const context = await load(call, input, () => []);
  await enforceWriteLimit(call, context.actor, context.organization.id);
  await connect(call.env.DB)
    .update(notice)
    .set({ read: true })
    .where(ownNotices(ownMembership(context), isUnread, lte(notice.seq, input.throughSeq)));
}
