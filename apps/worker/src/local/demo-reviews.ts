import { limits } from "@repo/contract";
import { completeReview } from "../domain/review/complete.ts";
import { decideMany } from "../domain/review/decide.ts";
import { listItems } from "../domain/review/list.ts";
import { startReview } from "../domain/review/start.ts";
import type { Call } from "../engine/call.ts";

/** One finished review, of the admins, and an open one of everyone. */
export async function actOutReviews(
  as: (mailbox: string, act: (call: Call) => Promise<unknown>) => Promise<void>,
  terms: { organizationId: string; dueAt: Date },
  userIdOf: (mailbox: string) => string,
): Promise<void> {
  const { organizationId } = terms;
  const keep = { decision: "keep", unlessDecided: true } as const;
  await as("owner", async (call) => {
    const ofAdmins = { ...terms, name: "Administrators", roles: ["owner", "admin"] };
    const which = { organizationId, reviewId: (await startReview(call, ofAdmins)).id };
    const { items } = await listItems(call, { ...which, limit: limits.pageSize });
    await decideMany(call, {
      ...which,
      ...keep,
      userIds: items.filter(({ can }) => can.decide).map(({ userId }) => userId),
    });
    await completeReview(call, which);
  });
  await as("admin", async (call) => {
    const { id: reviewId } = await startReview(call, { ...terms, name: "Quarterly review", repeat: "quarterly" });
    await decideMany(call, {
      organizationId,
      reviewId,
      ...keep,
      userIds: ["chidi.nwosu", "grace.mutua", "hanako.sato"].map(userIdOf),
    });
  });
}
