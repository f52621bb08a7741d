import { holds, type PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import { type Decision, limitExceeded } from "./decision.ts";
import { isSameName } from "./names.ts";
import type { Department, Member } from "./organization.ts";
import { mayEditSettings } from "./settings.ts";
import { snapshotDepartment } from "./snapshots.ts";

function moved(target: Member, department: Department | null): Change {
  return {
    action: "team.department.changed",
    target,
    before: snapshotDepartment(target.department),
    after: snapshotDepartment(department),
  };
}

/** A department grants nothing, so the role policy does not apply, and anyone's may be set. */
export function decideDepartmentChange(
  { actor }: PolicyContext,
  target: Member | undefined,
  department: Department | null | undefined,
): Decision {
  if (!holds(actor, "member:update")) return { refusal: "FORBIDDEN" };
  if (!target) return { refusal: "MEMBER_NOT_FOUND" };
  if (department === undefined) return { refusal: "DEPARTMENT_NOT_FOUND" };
  return { changes: department?.id === target.department?.id ? [] : [moved(target, department)] };
}

function isNameTaken(departments: Department[], { id, name }: Department): boolean {
  return departments.some((other) => other.id !== id && isSameName(other.name, name));
}

export function decideNewDepartment(
  { actor }: PolicyContext,
  departments: Department[],
  wanted: Department,
  limit: number,
): Decision {
  if (!mayEditSettings(actor)) return { refusal: "FORBIDDEN" };
  if (isNameTaken(departments, wanted)) return { refusal: "DUPLICATE_NAME", subjects: [wanted.name] };
  if (departments.length >= limit) return limitExceeded(limit);
  return { changes: [{ action: "department.created", target: null, before: null, after: snapshotDepartment(wanted) }] };
}

export function decideDepartmentRename(
  { actor }: PolicyContext,
  departments: Department[],
  wanted: Department,
): Decision {
  if (!mayEditSettings(actor)) return { refusal: "FORBIDDEN" };
  const current = departments.find(({ id }) => id === wanted.id);
  if (!current) return { refusal: "DEPARTMENT_NOT_FOUND" };
  if (current.name === wanted.name) return { changes: [] };
  if (isNameTaken(departments, wanted)) return { refusal: "DUPLICATE_NAME", subjects: [wanted.name] };
  return {
    changes: [
      {
        action: "department.renamed",
        target: null,
        before: snapshotDepartment(current),
        after: snapshotDepartment(wanted),
      },
    ],
  };
}

/** Its members are left without a department, each with an entry; `limit` bounds that one write. */
export function decideDepartmentDeletion(
  { actor }: PolicyContext,
  department: Department | null | undefined,
  members: Member[],
  limit: number,
): Decision {
  if (!mayEditSettings(actor)) return { refusal: "FORBIDDEN" };
  if (!department) return { refusal: "DEPARTMENT_NOT_FOUND" };
  if (members.length > limit) return limitExceeded(limit);
  const deleted: Change = {
    action: "department.deleted",
    target: null,
    before: snapshotDepartment(department),
    after: null,
  };
  return { changes: [deleted, ...members.map((member) => moved(member, null))] };
}
