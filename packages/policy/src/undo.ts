import { holds, type PolicyContext } from "./actors.ts";
import { decideForAll } from "./all-or-none.ts";
import { decideAssignment } from "./assignments.ts";
import type { Bulk } from "./bulk.ts";
import type { Change } from "./changes.ts";
import { type Decision, limitExceeded } from "./decision.ts";
import { decideDepartmentChange } from "./departments.ts";
import { noDependents, type Resource } from "./dependents.ts";
import type { Department, Member, Person } from "./organization.ts";
import { decideRoleChange } from "./role-change.ts";
import type { HeldRole } from "./snapshots.ts";

export const undoableActions = ["team.role.changed", "team.department.changed"] as const;

/** An entry as the trail has it. */
export interface PastChange {
  action: string;
  target: Person | null;
  before: Record<string, unknown> | null;
  after: Record<string, unknown> | null;
}

export interface Undo extends Pick<Bulk, "members" | "dependents"> {
  /** The entries to undo, and those of the same write that dropped an assignment. */
  undone: PastChange[];
  dropped: PastChange[];
  /** Who has been changed in the same way since, or has left and come back. */
  changedSince: string[];
  departments: Department[];
  resources: (Resource & { assigned: number })[];
  now: Date;
  /** The most changes that one undo takes back. */
  limit: number;
}

/** An undo is a new change under the usual rules. */
export function decideUndo(context: PolicyContext, undo: Undo): Decision {
  if (!holds(context.actor, "member:update")) return { refusal: "FORBIDDEN" };
  if (undo.undone.length > undo.limit) return limitExceeded(undo.limit);
  if (undo.undone.length === 0) return { refusal: "NOT_UNDOABLE" };
  const members = new Map(undo.members.map((member) => [member.userId, member]));
  const taken = new Map(undo.resources.map(({ id, assigned }) => [id, assigned]));
  const droppedBy = Map.groupBy(undo.dropped, ({ target }) => target?.userId);
  const roleById = (id: unknown): Member["role"] | undefined =>
    context.organization.roles.find((role) => role.id === id);

  function restoreRole(target: Member, before: HeldRole): Decision {
    const dependents = undo.dependents.get(target.userId) ?? noDependents;
    const until = before.until ? new Date(before.until) : undefined;
    // A temporary role that would have ended by now does not come back.
    const isOver = until !== undefined && until <= undo.now;
    const role = roleById(isOver ? before.earlier?.roleId : before.roleId);
    const earlierRole = roleById(before.earlier?.roleId);
    if (!role || (until && !earlierRole?.active)) return { refusal: "INVALID_ROLE" };
    const decision = decideRoleChange(context, target, role.key, dependents, isOver ? {} : { until, earlierRole });
    if (decision.refusal || isOver) return decision;

    const changes: Change[] = [...decision.changes];
    for (const past of droppedBy.get(target.userId) ?? []) {
      const resource = undo.resources.find(({ id }) => id === past.before?.resourceId);
      if (!resource) continue;
      const existing = dependents.assignments.find((held) => held.resource.id === resource.id);
      const seatsTaken = taken.get(resource.id) ?? 0;
      const isFull = resource.seats !== null && seatsTaken >= resource.seats;
      const restored = decideAssignment(context, {
        resource,
        target: { ...target, role, temporary: until && earlierRole ? { until, earlierRole } : null },
        existing,
        isFull,
        complete: false,
      });
      if (restored.refusal) return restored;
      taken.set(resource.id, seatsTaken + restored.changes.length);
      changes.push(...restored.changes);
    }
    return { changes };
  }

  function undoOne({ action, before, after }: PastChange, target: Member | undefined): Decision {
    if (!target) return { refusal: "MEMBER_NOT_FOUND" };
    if (undo.changedSince.includes(target.userId)) return { refusal: "CHANGED_SINCE" };
    // Only a change to the group takes that back.
    if (before?.groupId || after?.groupId) return { refusal: "MANAGED_BY_GROUP" };
    if (action === "team.role.changed") return restoreRole(target, before as unknown as HeldRole);
    return decideDepartmentChange(
      context,
      target,
      before?.departmentId ? undo.departments.find(({ id }) => id === before.departmentId) : null,
    );
  }

  return decideForAll(
    undo.undone.map((past) => {
      const target = members.get(past.target?.userId ?? "");
      return { memberId: target?.id ?? "", person: past.target, decision: undoOne(past, target) };
    }),
  );
}
