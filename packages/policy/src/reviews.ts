// Starting and ending an access review, and who takes part in one.

import { type Actor, asActor, hasOwnersReach, holds, isSelf, type PolicyContext, personOf } from "./actors.ts";
import type { Change } from "./changes.ts";
import { type Decision, limitExceeded, type Refused } from "./decision.ts";
import type { Member, Person } from "./organization.ts";
import type { reviewDecisions } from "./review-kinds.ts";
import { type ReviewSnapshot, snapshotPerson } from "./snapshots.ts";

export type ReviewDecision = (typeof reviewDecisions)[number];

export interface ReviewTerms {
  name: string;
  dueAt: Date;
  /** Null for everyone. */
  roles: { key: string; label: string }[] | null;
  /** Null for any admin. */
  reviewers: Person[] | null;
  repeats: boolean;
}

export interface Review extends ReviewTerms {
  id: string;
  startedAt: Date;
  /** Null if the product or the schedule started it. */
  startedBy: Person | null;
  completedAt: Date | null;
}

export interface ReviewRoom {
  /** How many members the review would cover. */
  members: number;
  held: { open: number; all: number };
  limits: { reviewedMembers: number; openReviews: number; reviews: number };
}

const reminderLeadMs = 3 * 24 * 60 * 60 * 1000;

export function snapshotReview({ id, name, dueAt, reviewers, repeats }: ReviewTerms & { id: string }): ReviewSnapshot {
  const reviewerIds = reviewers?.map(({ userId }) => userId) ?? null;
  return { reviewId: id, review: name, dueAt: dueAt.toISOString(), reviewerIds, repeats };
}

/** The same day three months on, or that month's last. */
export function aQuarterAfter(time: Date): Date {
  const later = new Date(time);
  later.setUTCMonth(later.getUTCMonth() + 3);
  if (later.getUTCDate() !== time.getUTCDate()) later.setUTCDate(0);
  return later;
}

export function mayReview(actor: Actor): boolean {
  return holds(actor, "member:update");
}

/** Owners always are, or a review would be stuck once its reviewers had gone. */
export function isReviewer(actor: Actor, { reviewers }: ReviewTerms): boolean {
  return mayReview(actor) && (hasOwnersReach(actor) || (reviewers?.some((each) => isSelf(actor, each)) ?? true));
}

export function mayRunReview(actor: Actor, review: Review): boolean {
  return isReviewer(actor, review) || (mayReview(actor) && isSelf(actor, review.startedBy ?? undefined));
}

function refuseRoom({ members, held, limits }: ReviewRoom): Refused | undefined {
  if (members === 0) return { refusal: "NOBODY_TO_REVIEW" };
  if (members > limits.reviewedMembers)
    return { refusal: "REVIEW_TOO_LARGE", subjects: [limits.reviewedMembers.toLocaleString("en")] };
  if (held.open >= limits.openReviews) return limitExceeded(limits.openReviews);
  return held.all >= limits.reviews ? limitExceeded(limits.reviews) : undefined;
}

function reviewStarted(review: Review, members: number): Change {
  const { roles, reviewers, startedBy, startedAt, dueAt } = review;
  const lead = Math.min(reminderLeadMs, Math.floor((dueAt.getTime() - startedAt.getTime()) / 2));
  return {
    action: "review.started",
    target: null,
    before: null,
    after: { ...snapshotReview(review), roleKeys: roles?.map(({ key }) => key) ?? null, members },
    unrecorded: { roles, reviewers, startedBy, remindAt: dueAt.getTime() - lead },
  };
}

export interface NewReview extends Omit<ReviewTerms, "roles" | "reviewers"> {
  id: string;
  roleKeys: string[] | undefined;
  reviewerIds: string[] | undefined;
}

/** `named` are the members among `reviewerIds`. */
export function decideNewReview(
  { organization, actor }: PolicyContext,
  { roleKeys, reviewerIds, ...terms }: NewReview,
  { named, ...room }: ReviewRoom & { named: Member[] },
  now: Date,
): Decision {
  if (!mayReview(actor)) return { refusal: "FORBIDDEN" };
  const roles = organization.roles.filter(({ key }) => roleKeys?.includes(key));
  const unknown = roleKeys?.filter((key) => !roles.some((role) => role.key === key)) ?? [];
  if (unknown.length > 0) return { refusal: "INVALID_ROLE", subjects: unknown };
  const unfit = (reviewerIds ?? []).flatMap((userId) => {
    const member = named.find((each) => each.userId === userId);
    return member && mayReview(asActor(member)) ? [] : (member?.name ?? userId);
  });
  if (unfit.length > 0) return { refusal: "INVALID_REVIEWER", subjects: unfit };

  const starter = personOf(actor);
  const review = {
    ...terms,
    roles: roleKeys ? roles.map(({ key, label }) => ({ key, label })) : null,
    reviewers: reviewerIds ? named.map(snapshotPerson) : null,
    startedAt: now,
    startedBy: starter && snapshotPerson(starter),
    completedAt: null,
  };
  return refuseRoom(room) ?? { changes: [reviewStarted(review, room.members)] };
}

function repeatSet(review: Review, repeats: boolean): Change {
  const [before, after] = [snapshotReview(review), snapshotReview({ ...review, repeats })];
  const nextAt = repeats ? aQuarterAfter(review.startedAt).getTime() : null;
  return { action: "review.updated", target: null, before, after, unrecorded: { nextAt } };
}

/** The next review of a series has as long to run as the last had, and those of its reviewers who still may be. */
export function nextInSeries(last: Review, id: string, facts: ReviewRoom & { named: Member[] }, now: Date): Change[] {
  const { refusal: code } = refuseRoom(facts) ?? {};
  if (code) return [{ action: "review.skipped", target: null, before: null, after: { ...snapshotReview(last), code } }];
  const fit = facts.named.filter((member) => mayReview(asActor(member))).map(snapshotPerson);
  const dueAt = new Date(now.getTime() + last.dueAt.getTime() - last.startedAt.getTime());
  const next = { ...last, id, dueAt, reviewers: fit.length > 0 ? fit : null, startedAt: now, startedBy: null };
  return [reviewStarted(next, facts.members), repeatSet(last, false)];
}

export function reviewReminded(review: Review): Change {
  return { action: "review.reminded", target: null, before: null, after: snapshotReview(review) };
}

export function decideRepeating({ actor }: PolicyContext, review: Review | undefined, repeats: boolean): Decision {
  if (!mayReview(actor)) return { refusal: "FORBIDDEN" };
  if (!review) return { refusal: "REVIEW_NOT_FOUND" };
  if (!mayRunReview(actor, review)) return { refusal: "FORBIDDEN" };
  return { changes: review.repeats === repeats ? [] : [repeatSet(review, repeats)] };
}

/** `aboutActor` is what has been decided about the actor, who must not be able to make that go away. */
export function decideReviewDeletion(
  { actor }: PolicyContext,
  review: Review | undefined,
  aboutActor: ReviewDecision | null,
): Decision {
  if (!mayReview(actor)) return { refusal: "FORBIDDEN" };
  if (!review) return { refusal: "REVIEW_NOT_FOUND" };
  if (!hasOwnersReach(actor)) {
    if (review.completedAt || !mayRunReview(actor, review)) return { refusal: "FORBIDDEN" };
    if (aboutActor && aboutActor !== "keep") return { refusal: "SELF_CHANGE" };
  }
  return { changes: [{ action: "review.deleted", target: null, before: snapshotReview(review), after: null }] };
}
