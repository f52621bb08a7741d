import type { Action, ShapeOf } from "./actions.ts";
import type { RoleRequest } from "./dependents.ts";
import type { NewUser } from "./moving-in.ts";
import type { Member, Temporary } from "./organization.ts";
import type { Role } from "./roles.ts";
import { snapshotHeld, snapshotRequest } from "./snapshots.ts";

/** What a change stores but its entry must not hold. */
interface Secrets {
  "user.created": Pick<NewUser, "passwordHash" | "accounts" | "createdAt">;
  "domain.added": { proof: string };
  "sso.saved": { settings: object; encryptedSecret: string | null };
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
