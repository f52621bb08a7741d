import { limits, type ReviewItemView, type ReviewReport, type ReviewView } from "@repo/contract";
import {
  decideReviewDeletion,
  type ItemOutcome,
  isReviewer,
  judgeItems,
  type Member,
  mayDecideAbout,
  mayRunReview,
  type PolicyContext,
  type Review,
  type ReviewItem,
  refuseCompleting,
  type Suggestion,
  suggest,
} from "@repo/policy";
import type { StoredItem, StoredReview } from "./facts.ts";

export function viewReview(
  context: PolicyContext,
  stored: Omit<StoredReview, "header" | "remindAt" | "revision" | "version" | "organizationId">,
): ReviewView {
  const { id, name, roles, reviewers, startedBy, total, decided, reportHash, completedAt } = stored;
  return {
    id,
    name,
    roles,
    reviewers,
    startedBy,
    total,
    decided,
    reportHash,
    status: completedAt ? "completed" : "open",
    dueAt: stored.dueAt.toISOString(),
    repeat: stored.repeats ? "quarterly" : "once",
    nextAt: stored.nextAt?.toISOString() ?? null,
    startedAt: stored.startedAt.toISOString(),
    completedAt: completedAt?.toISOString() ?? null,
    can: {
      decide: !completedAt && isReviewer(context.actor, stored),
      complete: !refuseCompleting(context, stored),
      changeRepeat: mayRunReview(context.actor, stored),
      delete: !decideReviewDeletion(context, stored, null).refusal,
    },
  };
}

const noVerdict = {
  decision: null,
  newRole: null,
  newRoleLabel: null,
  note: null,
  decidedBy: null,
  decidedAt: null,
  selfReviewed: false,
};

/** It is hashed, so it spreads what is stored and adds nothing: an old report must come out as it did. */
export function toReportItem(
  { reviewed, verdict }: ReviewItem,
  { outcome, cause }: ItemOutcome,
): ReviewReport["items"][number] {
  return { ...reviewed, ...(verdict ?? noVerdict), outcome, cause };
}

const reasons: Record<Suggestion["cause"], string> = {
  suspended: "Suspended",
  inactive: "No activity for # days",
  "never-active": "No activity recorded, and joined # days ago",
  new: "Joined recently",
  active: "Active recently",
};

export function storedOutcome({ outcome, cause }: StoredItem): ItemOutcome {
  return { outcome: outcome ?? "undecided", cause };
}

/** `members` are those of the items who are to be changed or removed, and their reviewers. */
export function viewItems(
  context: PolicyContext,
  review: Review,
  items: StoredItem[],
  members: Member[],
): ReviewItemView[] {
  const foreseen = review.completedAt ? [] : judgeItems(context, review, { items, members, dependents: new Map() });
  const mayDecide = !review.completedAt && isReviewer(context.actor, review);
  return items.map((item, index) => {
    const suggestion = suggest(item.reviewed, review.startedAt, limits.inactiveDays);
    return {
      ...toReportItem(item, foreseen[index] ?? storedOutcome(item)),
      suggestion: { ...suggestion, reason: reasons[suggestion.cause].replace("#", String(suggestion.days)) },
      version: item.version,
      can: { decide: mayDecide && mayDecideAbout(context, item.reviewed) },
    };
  });
}
