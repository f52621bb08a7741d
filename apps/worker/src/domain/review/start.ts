import { type Inputs, limits, type ReviewView } from "@repo/contract";
import { aQuarterAfter, type Change, decideNewReview } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { roomFacts } from "./facts.ts";
import { viewReview } from "./view.ts";

export function repeatsOf(repeat: Inputs["reviews"]["start"]["repeat"]): boolean {
  return repeat === true || repeat === "quarterly";
}

export async function startReview(
  call: Call,
  { organizationId, name, dueAt, ...input }: Inputs["reviews"]["start"],
): Promise<ReviewView> {
  const [roleKeys, reviewerIds] = [input.roles ?? undefined, input.reviewerIds ?? undefined];
  const wanted = { id: crypto.randomUUID(), name, dueAt, repeats: repeatsOf(input.repeat) };
  const written = await write(call, {
    organizationId,
    requires: "member:update",
    attempt: { action: "review.started" },
    facts: roomFacts(roleKeys, reviewerIds ?? []),
    decide: (context, values, now) =>
      decideNewReview(context, { ...wanted, roleKeys, reviewerIds }, { ...values, limits }, now),
  });
  const [started] = written.changes as [Change<"review.started">];
  return viewReview(written, {
    ...wanted,
    ...started.unrecorded,
    startedAt: written.at,
    nextAt: wanted.repeats ? aQuarterAfter(written.at) : null,
    completedAt: null,
    reportHash: null,
    total: started.after.members,
    decided: 0,
  });
}
