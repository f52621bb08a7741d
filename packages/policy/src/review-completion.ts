// What completing an access review does with each decision.

import { type Actor, asActor, hasOwnersReach, isSelf, type PolicyContext } from "./actors.ts";
import { decideForAll } from "./all-or-none.ts";
import type { Change } from "./changes.ts";
import { type Decision, headedBy } from "./decision.ts";
import { type MemberDependents, noDependents } from "./dependents.ts";
import { isOwner, type Member } from "./organization.ts";
import type { Refusal } from "./refusals.ts";
import { decideRemoval } from "./removal.ts";
import type { ReviewItem, ReviewVerdict } from "./review-decisions.ts";
import type { reviewOutcomes } from "./review-kinds.ts";
import { isReviewer, mayReview, mayRunReview, type Review, snapshotReview } from "./reviews.ts";
import { decideRoleChange } from "./role-change.ts";

export interface ItemOutcome {
  outcome: (typeof reviewOutcomes)[number];
  /** Why a decision is not applied. */
  cause: Refusal | "ROLE_CHANGED" | "REVIEWER_LOST_RIGHTS" | null;
}

export interface ReviewFacts {
  review: Review | undefined;
  items: ReviewItem[];
  /** Those who are to be changed or removed, and those who decided that. */
  members: Member[];
  /** By user id. */
  dependents: Map<string, MemberDependents>;
}

function decideCarryingOut(
  context: PolicyContext,
  target: Member,
  { decision, newRole }: ReviewVerdict,
  dependents: MemberDependents,
): Decision {
  // Changing an owner takes proof, which a review does not ask for.
  if (isOwner(target)) return { refusal: "OWNER_IMMUTABLE" };
  return decision === "remove"
    ? decideRemoval(context, target, dependents, { proof: "none" })
    : decideRoleChange(context, target, newRole ?? [], dependents);
}

interface Judged extends ItemOutcome {
  item: ReviewItem;
  /** The rules' answer to whoever completes the review, if the decision is to be applied or is about them. */
  forCompleter?: Decision;
}

function hasRoleChanged({ memberId, reviewed, current }: ReviewItem): boolean {
  const until = reviewed.until === null ? null : Date.parse(reviewed.until);
  return current?.memberId !== memberId || current.role !== reviewed.role || current.until !== until;
}

/** Each decision must be within the rights that its reviewer has now. */
export function judgeItems(context: PolicyContext, review: Review, facts: Omit<ReviewFacts, "review">): Judged[] {
  const members = new Map(facts.members.map((member) => [member.userId, member]));
  function reviewerOf({ decidedBy }: ReviewVerdict): Actor | undefined {
    const member = decidedBy && members.get(decidedBy.userId);
    return decidedBy ? (member ? asActor(member) : undefined) : { kind: "product" };
  }

  return facts.items.map((item): Judged => {
    const { reviewed, verdict } = item;
    const notApplied = (cause: ItemOutcome["cause"]): Judged => ({ item, outcome: "not-applied", cause });
    if (!item.current) return { item, outcome: "left", cause: null };
    if (!verdict) return { item, outcome: "undecided", cause: null };
    if (hasRoleChanged(item)) return notApplied("ROLE_CHANGED");
    if (verdict.decision === "keep") return { item, outcome: "kept", cause: null };

    const [target, reviewer] = [members.get(reviewed.userId), reviewerOf(verdict)];
    if (!target) return notApplied("MEMBER_NOT_FOUND");
    if (!reviewer || !isReviewer(reviewer, review)) {
      // An admin could otherwise escape a decision by demoting whoever made it.
      const isAboutCompleter = isSelf(context.actor, target) && !hasOwnersReach(context.actor);
      const voided = notApplied("REVIEWER_LOST_RIGHTS");
      return isAboutCompleter ? { ...voided, forCompleter: { refusal: "SELF_CHANGE" } } : voided;
    }
    const dependents = facts.dependents.get(target.userId) ?? noDependents;
    const { refusal } = decideCarryingOut({ ...context, actor: reviewer }, target, verdict, dependents);
    if (refusal) return notApplied(refusal);
    const outcome = verdict.decision === "remove" ? "removed" : "changed";
    return { item, outcome, cause: null, forCompleter: decideCarryingOut(context, target, verdict, dependents) };
  });
}

/**
 * Whoever completes a review makes its changes. If one is beyond them they are refused altogether: passing it over would
 * let an admin escape a decision about themselves.
 */
export function decideApplying(judged: Judged[]): Decision {
  return decideForAll(
    judged.flatMap(({ item, forCompleter: decision }) =>
      decision ? { memberId: item.memberId, person: item.reviewed, decision } : [],
    ),
  );
}

export function refuseCompleting({ actor }: PolicyContext, review: Review | undefined): Refusal | undefined {
  if (!mayReview(actor)) return "FORBIDDEN";
  if (!review) return "REVIEW_NOT_FOUND";
  if (!mayRunReview(actor, review)) return "FORBIDDEN";
  return review.completedAt ? "REVIEW_COMPLETED" : undefined;
}

export function countOutcomes(items: ItemOutcome[]): Record<ItemOutcome["outcome"], number> {
  const counts = { kept: 0, changed: 0, removed: 0, undecided: 0, "not-applied": 0, left: 0 };
  for (const { outcome } of items) counts[outcome]++;
  return counts;
}

/** `seal` makes the report, and gives what is stored of it beside the items, and its hashes. */
export function decideCompleting(
  context: PolicyContext,
  { review, ...facts }: ReviewFacts,
  seal: (review: Review, judged: Judged[]) => { header: object; reportHash: string; csvHash: string },
): Decision {
  const refusal = refuseCompleting(context, review);
  if (refusal || !review) return { refusal: refusal ?? "REVIEW_NOT_FOUND" };
  const judged = judgeItems(context, review, facts);
  const applying = decideApplying(judged);
  if (applying.refusal) return applying;
  const { header, ...hashes } = seal(review, judged);
  const outcomes = judged.map(({ item, outcome, cause }) => ({ userId: item.reviewed.userId, outcome, cause }));
  const after = { ...snapshotReview(review), ...hashes, outcomes: countOutcomes(judged) };
  const completed: Change = {
    action: "review.completed",
    target: null,
    before: null,
    after,
    unrecorded: { header, outcomes },
  };
  return headedBy([completed], applying);
}
