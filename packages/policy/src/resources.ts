import type { PolicyContext } from "./actors.ts";
import { endAssignments, mayManageResources, snapshotAssignment } from "./assignments.ts";
import type { Change } from "./changes.ts";
import { type Decision, limitExceeded } from "./decision.ts";
import type { Assignment, ModuleGrant, Resource } from "./dependents.ts";
import { grantChanged } from "./module-roles.ts";
import { snapshotResource } from "./snapshots.ts";
import { leavesResourceOpen } from "./temporary-admins.ts";

export function decideNewResource({ actor }: PolicyContext, resource: Resource): Decision {
  if (!mayManageResources(actor)) return { refusal: "FORBIDDEN" };
  if (resource.seats !== null && resource.kind !== "license") return { refusal: "SEATS_NOT_ALLOWED" };
  return { changes: [{ action: "resource.created", target: null, before: null, after: snapshotResource(resource) }] };
}

export interface ResourceEdit {
  current: (Resource & { assigned: number }) | undefined;
  wanted: Partial<Pick<Resource, "name" | "adminOnly" | "seats">>;
  /** Its assignments to people below admin, if it is to become admin-only; at most `limit` + 1. */
  unqualified: Assignment[];
  /** Its assignments to temporary admins, if it is to be opened to everyone. */
  ofTemporaryAdmins: Assignment[];
  limit: number;
}

export function decideResourceEdit(
  { actor }: PolicyContext,
  { current, wanted, unqualified, ofTemporaryAdmins, limit }: ResourceEdit,
): Decision {
  if (!mayManageResources(actor)) return { refusal: "FORBIDDEN" };
  if (!current) return { refusal: "RESOURCE_NOT_FOUND" };
  const next = { ...current, name: wanted.name ?? current.name, adminOnly: wanted.adminOnly ?? current.adminOnly };
  if (wanted.seats !== undefined) next.seats = wanted.seats;
  if (next.seats !== null && next.kind !== "license") return { refusal: "SEATS_NOT_ALLOWED" };
  if (leavesResourceOpen(actor, ofTemporaryAdmins, current, next)) return { refusal: "OUTLASTS_TERM" };
  if (unqualified.length > limit) return limitExceeded(limit);
  if (next.seats !== null && next.seats < current.assigned - unqualified.length) return { refusal: "SEATS_IN_USE" };
  const before = snapshotResource(current);
  const after = snapshotResource(next);
  if (JSON.stringify(before) === JSON.stringify(after)) return { changes: [] };
  return { changes: [{ action: "resource.updated", target: null, before, after }, ...endAssignments(unqualified)] };
}

export interface ResourceDeletion {
  resource: Resource | undefined;
  assignments: Assignment[];
  /** The module roles whose scope lists it. */
  grants: ModuleGrant[];

  limit: number;
}

export function decideResourceDeletion(
  { actor }: PolicyContext,
  { resource, assignments, grants, limit }: ResourceDeletion,
): Decision {
  if (!mayManageResources(actor)) return { refusal: "FORBIDDEN" };
  if (!resource) return { refusal: "RESOURCE_NOT_FOUND" };
  if (Math.max(assignments.length, grants.length) > limit) return limitExceeded(limit);
  const narrowed = grants.map((grant) => {
    const resourceIds = grant.resourceIds?.filter((id) => id !== resource.id) ?? [];
    // A grant whose last resource goes is revoked: with no list left it would cover everything.
    return grantChanged(grant, resourceIds.length > 0 ? { ...grant, resourceIds } : undefined);
  });
  const unassigned = assignments.map(
    ({ holder, status }): Change => ({
      action: "resource.unassigned",
      target: holder,
      before: snapshotAssignment(resource, status),
      after: null,
    }),
  );
  return {
    changes: [
      { action: "resource.deleted", target: null, before: snapshotResource(resource), after: null },
      ...unassigned,
      ...narrowed,
    ],
  };
}
