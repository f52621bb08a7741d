import type { Action, ShapeOf } from "./actions.ts";
import type { RoleRequest } from "./dependents.ts";
import type { NewUser } from "./moving-in.ts";
import type { Member, RoleGroup, Temporary } from "./organization.ts";
import type { ItemOutcome } from "./review-completion.ts";
import type { ReviewVerdict } from "./review-decisions.ts";
import type { Review } from "./reviews.ts";
import type { Role } from "./roles.ts";
import type { ScimUser } from "./scim-users.ts";
import { snapshotHeld, snapshotRequest, snapshotRole } from "./snapshots.ts";

/** What a change stores but its entry must not hold. */
interface Secrets {
  "user.created": Pick<NewUser, "passwordHash" | "accounts" | "createdAt">;
  "review.started": Pick<Review, "roles" | "reviewers" | "startedBy"> & { remindAt: number };
  "review.updated": { nextAt: number | null };
  "review.decided": ReviewVerdict;
  "review.completed": { header: object; outcomes: (ItemOutcome & { userId: string })[] };
  "domain.added": { proof: string };
  "sso.saved": { settings: object; encryptedSecret: string | null };
  "scim_token.created": { hash: string; hint: string };
  "scim.user_saved": Pick<ScimUser, "attributes" | "email" | "memberId">;
  "scim.group_listed": { addedIds: string[]; removedIds: string[] };
  "api_key.created": { hash: string; hint: string };
  "webhook.created": { url: string; encryptedSecret: string };
  "webhook.secret_rotated": { encryptedSecret: string };
}

/**
 * A change is its own audit entry. The write path derives both the update and the entry from it,
 * so neither can be saved without the other.
 */
export type Change<Kind extends Action = Action> = {
  [Each in Kind]: { action: Each } & ShapeOf<Each> &
    (Each extends keyof Secrets ? { unrecorded: Secrets[Each] } : unknown);
}[Kind];

export function requestClosed(
  action: "request.approved" | "request.declined" | "request.cancelled",
  request: RoleRequest,
): Change {
  return { action, target: request.member, before: snapshotRequest(request), after: null };
}

export function roleChanged(target: Member, role: Role, temporary: Temporary | null = null): Change {
  return {
    action: "team.role.changed",
    target,
    before: snapshotHeld(target.role, target.temporary),
    after: snapshotHeld(role, temporary),
  };
}

export function roleSourceSet(memberId: string, group: RoleGroup | null, ownRole: Role | null): Change {
  const after = { memberId, groupId: group?.id ?? null, ownRole: ownRole?.key ?? null };
  return { action: "derived.role_source", target: null, before: null, after };
}

export function ownRoleSet(target: Member, role: Role): Change {
  return { action: "group.own_role_set", target, before: null, after: snapshotRole(role) };
}
