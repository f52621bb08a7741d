import type { Inputs, Outputs } from "@repo/contract";
import {
  type Change,
  countOutcomes,
  decideApplying,
  decideCompleting,
  effectsOf,
  judgeItems,
  refuseCompleting,
  unlessEdited,
} from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { write } from "../../engine/write.ts";
import { failure } from "../../lib/errors.ts";
import { modules } from "../module/facts.ts";
import { completionFacts, type StoredReview } from "./facts.ts";
import { sealReport } from "./report.ts";
import { toReportItem, viewReview } from "./view.ts";

const listedAtMost = 100;

export async function completeReview(
  call: Call,
  { reviewId, expected, ...input }: Inputs["reviews"]["complete"],
): Promise<Outputs["reviews"]["complete"]> {
  const written = await write(call, {
    ...input,
    requires: "member:update",
    attempt: { action: "review.completed" },
    facts: completionFacts(reviewId),
    decide: (context, values, now) =>
      unlessEdited(
        expected,
        values.review?.revision,
        decideCompleting(context, values, (review, judged) => sealReport(context, review, judged, now)),
      ),
  });
  const [{ after }] = written.changes as [Change<"review.completed">];
  const completed = {
    ...(written.values.review as StoredReview),
    completedAt: written.at,
    reportHash: after.reportHash,
  };
  return { ...viewReview(written, completed), outcomes: after.outcomes };
}

/** The same judgement, with nothing committed. */
export async function previewCompletion(
  call: Call,
  input: Inputs["reviews"]["preview"],
): Promise<Outputs["reviews"]["preview"]> {
  const facts = { ...completionFacts(input.reviewId), modules };
  const { values, ...context } = await read(call, { ...input, requires: "member:update" }, facts);
  const refusal = refuseCompleting(context, values.review);
  if (refusal || !values.review) throw failure(refusal ?? "REVIEW_NOT_FOUND");
  const judged = judgeItems(context, values.review, values);
  const applying = decideApplying(judged);
  const outcomes = countOutcomes(judged);
  return {
    ...effectsOf(context, applying.changes ?? [], values),
    outcomes,
    changed: outcomes.changed + outcomes.removed,
    refused: (applying.refusal && applying.refused?.slice(0, listedAtMost)) || [],
    listed: judged
      .filter(({ outcome }) => outcome === "changed" || outcome === "removed" || outcome === "not-applied")
      .slice(0, listedAtMost)
      .map((each) => toReportItem(each.item, each)),
    revision: values.review.revision,
  };
}
