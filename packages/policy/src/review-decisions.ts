// What is suggested and decided about each member in an access review.

import { hasOwnersReach, isSelf, type PolicyContext, personOf } from "./actors.ts";
import { decideForAll } from "./all-or-none.ts";
import type { Change } from "./changes.ts";
import { type Decision, unlessEdited } from "./decision.ts";
import { findActiveRole, type Person } from "./organization.ts";
import type { suggestionCauses } from "./review-kinds.ts";
import { isReviewer, mayReview, type Review, type ReviewDecision } from "./reviews.ts";
import type { Role } from "./roles.ts";
import { snapshotPerson, type VerdictSnapshot } from "./snapshots.ts";

/** A member as they were when the review started. */
export interface Reviewed extends Person {
  role: string;
  roleLabel: string;
  until: string | null;
  department: string | null;
  suspended: boolean;
  twoFactor: boolean;
  joinedAt: string;
  lastActiveAt: string | null;
  grantedAt: string;
  /** A name, and the way in that the trail gives. */
  grantedBy: string | null;
  grantedVia: string | null;
  /** The group that sets their role, and whether the identity provider sets that group's members. */
  group: string | null;
  groupIsPushed: boolean;
  provisioned: boolean;
}

export interface ReviewVerdict {
  decision: ReviewDecision;
  newRole: string | null;
  newRoleLabel: string | null;
  note: string | null;
  /** Null for the product. */
  decidedBy: Person | null;
  decidedAt: string;
  selfReviewed: boolean;
}

export interface ReviewItem {
  memberId: string;
  reviewed: Reviewed;
  verdict: ReviewVerdict | null;
  version: number;
  /** Their membership today, which is another one if they have left and come back. */
  current: { memberId: string; role: string; until: number | null } | null;
}

export interface Suggestion {
  decision: "keep" | "remove";
  cause: (typeof suggestionCauses)[number];
  /** Since their last activity, or with none since they joined. */
  days: number;
}

export function suggest(reviewed: Reviewed, startedAt: Date, inactiveDays: number): Suggestion {
  const { suspended, lastActiveAt, joinedAt } = reviewed;
  const days = Math.max(0, Math.floor((startedAt.getTime() - Date.parse(lastActiveAt ?? joinedAt)) / 86_400_000));
  if (suspended) return { decision: "remove", cause: "suspended", days };
  if (days >= inactiveDays) return { decision: "remove", cause: lastActiveAt ? "inactive" : "never-active", days };
  return { decision: "keep", cause: lastActiveAt ? "active" : "new", days };
}

/** Nobody is above a sole owner, who therefore reviews themselves. */
export function mayDecideAbout({ organization, actor }: PolicyContext, person: Person): boolean {
  return !isSelf(actor, person) || (hasOwnersReach(actor) && organization.ownerCount === 1);
}

export interface WantedVerdict {
  userIds: string[];
  decision: ReviewDecision;
  role?: string | string[] | undefined;
  note?: string | undefined;
  /** The decision that the caller last saw. */
  expected?: ReviewDecision | null | undefined;
  /** By user id, the versions of the items that the caller last saw. */
  expectedVersions?: Record<string, number | undefined> | undefined;
  unlessDecided?: boolean;
}

function snapshotVerdict({ id, name }: Review, reviewed: Reviewed, verdict: ReviewVerdict): VerdictSnapshot {
  const { decision, newRole, newRoleLabel, note } = verdict;
  return { reviewId: id, review: name, member: snapshotPerson(reviewed), decision, newRole, newRoleLabel, note };
}

function decideVerdict(
  context: PolicyContext,
  review: Review,
  { reviewed, verdict: earlier, version }: ReviewItem,
  wanted: Omit<WantedVerdict, "role"> & { role: Role | undefined },
  now: Date,
): Decision {
  const { actor } = context;
  if (!mayDecideAbout(context, reviewed)) return { refusal: "SELF_CHANGE" };
  const selfReviewed = isSelf(actor, reviewed);
  if (selfReviewed && wanted.decision !== "keep") return { refusal: "LAST_OWNER" };
  if (earlier && wanted.unlessDecided) return { changes: [] };

  const role = wanted.role?.key === reviewed.role ? undefined : wanted.role;
  const person = personOf(actor);
  const verdict: ReviewVerdict = {
    decision: wanted.decision === "change" && !role ? "keep" : wanted.decision,
    newRole: role?.key ?? null,
    newRoleLabel: role?.label ?? null,
    note: wanted.note || null,
    decidedBy: person && snapshotPerson(person),
    decidedAt: now.toISOString(),
    selfReviewed,
  };
  const [before, after] = [
    earlier && snapshotVerdict(review, reviewed, earlier),
    snapshotVerdict(review, reviewed, verdict),
  ];
  const isRepeat = JSON.stringify(before) === JSON.stringify(after) && earlier?.decidedBy?.userId === person?.userId;
  // It has no target, since people can read the entries about themselves, and a decision is not final yet.
  const changes: Change[] = isRepeat
    ? []
    : [{ action: "review.decided", target: null, before, after, unrecorded: verdict }];
  const ifSameDecision = unlessEdited(wanted.expected, earlier?.decision ?? null, { changes });
  return unlessEdited(wanted.expectedVersions?.[reviewed.userId], version, ifSameDecision);
}

/** A decision is only recorded here. Whether it can be applied is judged when the review is completed. */
export function decideVerdicts(
  context: PolicyContext,
  { review, items }: { review: Review | undefined; items: ReviewItem[] },
  wanted: WantedVerdict,
  now: Date,
): Decision {
  if (!mayReview(context.actor)) return { refusal: "FORBIDDEN" };
  if (!review) return { refusal: "REVIEW_NOT_FOUND" };
  if (!isReviewer(context.actor, review)) return { refusal: "FORBIDDEN" };
  if (review.completedAt) return { refusal: "REVIEW_COMPLETED" };
  const role = wanted.decision === "change" ? findActiveRole(context.organization, wanted.role ?? []) : undefined;
  if (wanted.decision === "change" && !role) return { refusal: "INVALID_ROLE" };

  const byUserId = new Map(items.map((item) => [item.reviewed.userId, item]));
  return decideForAll(
    [...new Set(wanted.userIds)].map((userId) => {
      const item = byUserId.get(userId);
      const decision: Decision = item
        ? decideVerdict(context, review, item, { ...wanted, role }, now)
        : { refusal: "MEMBER_NOT_FOUND" };
      return { memberId: item?.memberId ?? userId, person: item?.reviewed ?? null, decision };
    }),
  );
}
