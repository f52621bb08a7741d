import { type Actor, holds, isSelf, type PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import type { Decision } from "./decision.ts";
import type { Assignment, Resource } from "./dependents.ts";
import type { Member } from "./organization.ts";
import { isAdministrative } from "./roles.ts";
import type { AssignmentSnapshot } from "./snapshots.ts";
import { leavesAssignment } from "./temporary-admins.ts";

export function mayManageResources(actor: Actor): boolean {
  return holds(actor, "resource:manage");
}

export function maySeeAssignmentsOf(actor: Actor, userId: string): boolean {
  return isSelf(actor, { userId }) || mayManageResources(actor);
}

export function snapshotAssignment({ id, name, kind }: Resource, status: Assignment["status"]): AssignmentSnapshot {
  return { resourceId: id, resource: name, kind, status };
}

/** Ends assignments. Training is a record: pending becomes cancelled, and completed stays. */
export function endAssignments(assignments: Assignment[]): Change[] {
  return assignments.flatMap(({ resource, holder: target, status }): Change[] => {
    const before = snapshotAssignment(resource, status);
    if (status === "active") return [{ action: "resource.unassigned", target, before, after: null }];
    return status === "pending"
      ? [{ action: "training.cancelled", target, before, after: snapshotAssignment(resource, "cancelled") }]
      : [];
  });
}

export interface AssignmentChange {
  resource: Resource | undefined;
  target: Member | undefined;
  existing: Assignment | undefined;
  isFull: boolean;
  /** Marks training as completed. */
  complete: boolean;
}

export function decideAssignment(
  { actor }: PolicyContext,
  { resource, target, existing, isFull, complete }: AssignmentChange,
): Decision {
  if (!mayManageResources(actor)) return { refusal: "FORBIDDEN" };
  if (!resource) return { refusal: "RESOURCE_NOT_FOUND" };
  if (!target) return { refusal: "MEMBER_NOT_FOUND" };
  if (complete && resource.kind !== "training") return { refusal: "NOT_TRAINING" };
  if (existing && existing.status !== "cancelled" && (!complete || existing.status === "completed"))
    return { changes: [] };
  if (resource.adminOnly && !isAdministrative(target.role)) return { refusal: "ADMIN_ONLY" };
  if (leavesAssignment(actor, target, resource, complete)) return { refusal: "OUTLASTS_TERM" };
  if (isFull) return { refusal: "NO_SEATS" };
  const before = existing ? snapshotAssignment(resource, existing.status) : null;
  if (complete)
    return {
      changes: [{ action: "training.completed", target, before, after: snapshotAssignment(resource, "completed") }],
    };
  return {
    changes: [
      {
        action: "resource.assigned",
        target,
        before,
        after: snapshotAssignment(resource, resource.kind === "training" ? "pending" : "active"),
      },
    ],
  };
}

export function decideUnassignment(
  { actor }: PolicyContext,
  { resource, target, existing }: Pick<AssignmentChange, "resource" | "target" | "existing">,
): Decision {
  if (!mayManageResources(actor)) return { refusal: "FORBIDDEN" };
  if (!resource) return { refusal: "RESOURCE_NOT_FOUND" };
  if (!target) return { refusal: "MEMBER_NOT_FOUND" };
  if (existing?.status === "completed") return { refusal: "TRAINING_COMPLETED" };
  return { changes: endAssignments(existing ? [existing] : []) };
}
