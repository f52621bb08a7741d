import type { Assignment, Inputs } from "@repo/contract";
import { type AssignmentChange, decideAssignment, decideUnassignment } from "@repo/policy";
import { and, eq, sql } from "drizzle-orm";
import { assignment } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { type Facts, mapFact, valueFact } from "../../engine/fact.ts";
import type { StoredMember } from "../../engine/member-rows.ts";
import { write } from "../../engine/write.ts";
import { oneMember } from "../member/facts.ts";
import { targetAfterWrite } from "../member/view.ts";
import { assignmentsWhere, oneResource } from "./facts.ts";

type Input = Inputs["resources"]["assign"];

function factsFor({
  resourceId,
  userId,
}: Input): Facts<Pick<AssignmentChange, "resource" | "existing"> & { target: StoredMember | undefined }> {
  const existing = assignmentsWhere(() => and(eq(assignment.resourceId, resourceId), eq(assignment.userId, userId)));
  return {
    resource: oneResource(resourceId),
    target: oneMember({ userId }),
    existing: mapFact(existing, ([found]) => found),
  };
}

export async function assign(call: Call, input: Input): Promise<Assignment> {
  const written = await write(call, {
    organizationId: input.organizationId,
    requires: "resource:manage",
    attempt: { action: input.status ? "training.completed" : "resource.assigned", target: input.userId },
    // Whether it is full, not how full: claims collide only over the last seat.
    facts: {
      ...factsFor(input),
      isFull: valueFact(() => sql`(select assigned >= seats from resource where id = ${input.resourceId})`, Boolean),
    },
    decide: (context, values: Omit<AssignmentChange, "complete"> & { target: StoredMember | undefined }) =>
      decideAssignment(context, { ...values, complete: input.status === "completed" }),
  });
  const changed = written.changes.find(
    (change) => change.action === "resource.assigned" || change.action === "training.completed",
  );
  const { userId, name, email } = targetAfterWrite(written, {});
  return { userId, name, email, status: changed?.after.status ?? written.values.existing?.status ?? "active" };
}

export async function unassign(call: Call, input: Inputs["resources"]["unassign"]): Promise<void> {
  await write(call, {
    organizationId: input.organizationId,
    requires: "resource:manage",
    attempt: { action: "resource.unassigned", target: input.userId },
    facts: factsFor(input),
    decide: decideUnassignment,
  });
}
