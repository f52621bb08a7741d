import type { ReviewReport, ReviewView } from "@repo/contract";
import { lookUp, roleName } from "@repo/i18n";
import type { TFunction } from "i18next";

export type ReportItem = ReviewReport["items"][number];

type Terms = Pick<ReviewView, "roles" | "reviewers">;

export function scopeOf(t: TFunction, { roles }: Terms): string[] {
  return roles?.map(({ key, label }) => roleName(t, key, label)) ?? [t("reviews.everyone")];
}

export function reviewersOf(t: TFunction, { reviewers }: Terms): string[] {
  return reviewers?.map(({ name }) => name) ?? [t("reviews.anyAdmin")];
}

export function decisionOf(t: TFunction, { decision, newRole, newRoleLabel }: ReportItem): string {
  const label = t(`reviews.decision.${decision ?? "undecided"}`);
  return newRole ? t("form.labelled", { label, value: roleName(t, newRole, newRoleLabel ?? undefined) }) : label;
}

export function grantOf(t: TFunction, { grantedBy, grantedVia }: ReportItem, date: string): string {
  const name = grantedBy ?? lookUp(t, `actor.${grantedVia}`);
  return name ? t("reviews.grantedBy", { name, date }) : t("asOf.since", { date });
}

/** Where a role that a review cannot change is changed. */
export function sourceOf(t: TFunction, { group, groupIsPushed }: ReportItem): string | undefined {
  return group === null ? undefined : t(groupIsPushed ? "reviews.byPushedGroup" : "reviews.byGroup", { group });
}

export function causeOf(t: TFunction, item: ReportItem): string | undefined {
  if (!item.cause) return undefined;
  const source = item.cause === "MANAGED_BY_GROUP" ? sourceOf(t, item) : undefined;
  return source ?? lookUp(t, `reviews.cause.${item.cause}`) ?? lookUp(t, `error.${item.cause}`) ?? item.cause;
}
