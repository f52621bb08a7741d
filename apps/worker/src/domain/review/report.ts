// Stored hashes depend on every byte that this file writes. Never change a report's shape; add a format.

import { createHash } from "node:crypto";
import type { Inputs, ReviewReport } from "@repo/contract";
import { countOutcomes, type ItemOutcome, personOf, type Review, type ReviewItem, snapshotPerson } from "@repo/policy";
import { reportFormat, sealedTextOf } from "@repo/seal";
import type { Call } from "../../engine/call.ts";
import { type Download, download } from "../../engine/download.ts";
import type { OrganizationContext } from "../../engine/load.ts";
import { read } from "../../engine/read.ts";
import { byteOrderMark, toCsv } from "../../lib/csv.ts";
import { failure } from "../../lib/errors.ts";
import { itemsOf, oneReview } from "./facts.ts";
import { storedOutcome, toReportItem } from "./view.ts";

type Unsealed = Omit<ReviewReport, "hash">;

const remark = "Undecided members kept their access, as did those whose decision was not applied.";

const csvColumns: Record<string, (item: ReviewReport["items"][number], report: Unsealed) => unknown> = {
  name: ({ name }) => name,
  email: ({ email }) => email,
  role: ({ role }) => role,
  decision: ({ decision }) => decision ?? "undecided",
  new_role: ({ newRole }) => newRole,
  outcome: ({ outcome }) => (outcome === "undecided" ? "undecided, access kept" : outcome),
  cause: ({ cause }) => cause,
  note: ({ note }) => note,
  decided_by: ({ decidedBy }) => decidedBy?.email,
  decided_at: ({ decidedAt }) => decidedAt,
  self_reviewed: ({ selfReviewed }) => String(selfReviewed),
  last_active_at: ({ lastActiveAt }) => lastActiveAt,
  two_factor: ({ twoFactor }) => String(twoFactor),
  suspended: ({ suspended }) => String(suspended),
  role_until: ({ until }) => until,
  granted_by: ({ grantedBy }) => grantedBy,
  granted_at: ({ grantedAt }) => grantedAt,
  group: ({ group }) => group,
  department: ({ department }) => department,
  user_id: ({ userId }) => userId,
  review: (_item, { name }) => name,
  completed_at: (_item, { completedAt }) => completedAt,
};

function csvOf(report: Unsealed): string {
  const cells = Object.values(csvColumns);
  return (
    byteOrderMark +
    toCsv([Object.keys(csvColumns), ...report.items.map((item) => cells.map((cell) => cell(item, report)))])
  );
}

/** Not Web Crypto, which cannot be awaited inside a decision. */
const hashOf = (text: string): string => createHash("sha256").update(text).digest("hex");

export function sealReport(
  { organization, actor }: OrganizationContext,
  review: Review,
  judged: (ItemOutcome & { item: ReviewItem })[],
  now: Date,
): { header: object; reportHash: string; csvHash: string } {
  const { id, name, roles, reviewers, startedBy } = review;
  const completer = personOf(actor);
  const header = {
    format: reportFormat,
    id,
    name,
    organization: { id: organization.id, name: organization.name },
    roles,
    reviewers,
    startedAt: review.startedAt.toISOString(),
    startedBy,
    dueAt: review.dueAt.toISOString(),
    completedAt: now.toISOString(),
    completedBy: completer && snapshotPerson(completer),
    outcomes: countOutcomes(judged),
    remark,
  };
  const report = { ...header, items: judged.map((each) => toReportItem(each.item, each)) };
  return { header, reportHash: hashOf(sealedTextOf(report)), csvHash: hashOf(csvOf(report)) };
}

export async function downloadReport(
  call: Call,
  { reviewId, format, ...input }: Inputs["reviews"]["report"],
): Promise<Download> {
  const facts = { review: oneReview(reviewId), items: itemsOf(reviewId) };
  const {
    values: { review, items },
    organization,
  } = await read(call, { ...input, requires: "audit:read" }, facts);
  if (!review) throw failure("REVIEW_NOT_FOUND");
  if (!review.completedAt) throw failure("REVIEW_OPEN");
  const report = {
    ...review.header,
    hash: review.reportHash,
    items: items.map((item) => toReportItem(item, storedOutcome(item))),
  } as ReviewReport;
  async function* chunks(): AsyncGenerator<string> {
    yield format === "csv" ? csvOf(report) : JSON.stringify(report, null, 1);
  }
  const name = `${organization.slug}-review-${report.completedAt.slice(0, 10)}`;
  return download(call, { name, format, count: items.length }, chunks());
}
