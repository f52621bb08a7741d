import type { Module, RoleRequest } from "./dependents.ts";
import type { Member, Person, Temporary } from "./organization.ts";
import type { Role } from "./roles.ts";
import {
  type AssignmentSnapshot,
  type DefinitionSnapshot,
  type DepartmentSnapshot,
  type GrantSnapshot,
  type HeldRole,
  type InvitationSnapshot,
  type KeySnapshot,
  type RequestSnapshot,
  type ResourceSnapshot,
  type RoleSnapshot,
  type Settings,
  snapshotHeld,
  snapshotRequest,
  type WebhookSnapshot,
} from "./snapshots.ts";

interface Shapes {
  "team.role.changed": [Member, HeldRole, HeldRole];
  "team.member.suspended": [Member, { suspended: boolean }, { suspended: boolean }];
  "team.member.restored": [Member, { suspended: boolean }, { suspended: boolean }];
  "request.created": [Person, null, RequestSnapshot];
  "request.endorsed": [Person, RequestSnapshot, RequestSnapshot];
  "request.changed": [Person, RequestSnapshot, RequestSnapshot];
  "request.approved": [Person, RequestSnapshot, null];
  "request.declined": [Person, RequestSnapshot, null];
  "request.cancelled": [Person, RequestSnapshot, null];
  "team.member.added": [
    Person,
    null,
    RoleSnapshot & Partial<DepartmentSnapshot> & { memberId: string; invitationId?: string },
  ];
  "team.member.removed": [Member, RoleSnapshot, null];
  "team.member.left": [Member, RoleSnapshot, null];
  "team.department.changed": [Member, DepartmentSnapshot, DepartmentSnapshot];
  "team.ownership.transferred": [Member, RoleSnapshot, RoleSnapshot];
  "invitation.created": [null, null, InvitationSnapshot];
  "invitation.resent": [null, InvitationSnapshot, InvitationSnapshot];
  "invitation.changed": [null, InvitationSnapshot, InvitationSnapshot];
  "invitation.cancelled": [null, InvitationSnapshot, null];
  "invitation.declined": [null, InvitationSnapshot, null];
  "department.created": [null, null, DepartmentSnapshot];
  "department.renamed": [null, DepartmentSnapshot, DepartmentSnapshot];
  "department.deleted": [null, DepartmentSnapshot, null];
  "role.created": [null, null, DefinitionSnapshot];
  "role.updated": [null, DefinitionSnapshot, DefinitionSnapshot];
  "role.deleted": [null, DefinitionSnapshot, null];
  "resource.created": [null, null, ResourceSnapshot];
  "resource.updated": [null, ResourceSnapshot, ResourceSnapshot];
  "resource.deleted": [null, ResourceSnapshot, null];
  "resource.assigned": [Person, AssignmentSnapshot | null, AssignmentSnapshot];
  "resource.unassigned": [Person, AssignmentSnapshot, null];
  "training.completed": [Person, AssignmentSnapshot | null, AssignmentSnapshot];
  "training.cancelled": [Person, AssignmentSnapshot, AssignmentSnapshot];
  "module.saved": [null, Module | null, Module];
  "module.deleted": [null, Module, null];
  "module.role.granted": [Person, GrantSnapshot | null, GrantSnapshot];
  "module.role.revoked": [Person, GrantSnapshot, null];
  "api_key.created": [Person, null, KeySnapshot];
  "api_key.revoked": [Person, KeySnapshot, null];
  "webhook.created": [null, null, WebhookSnapshot];
  "webhook.enabled": [null, WebhookSnapshot, WebhookSnapshot];
  "webhook.disabled": [null, WebhookSnapshot, WebhookSnapshot];
  "webhook.secret_rotated": [null, null, WebhookSnapshot];
  "webhook.deleted": [null, WebhookSnapshot, null];
  "organization.created": [null, null, Settings & { roleIds: Record<string, string> }];
  /** Only the settings that changed. */
  "organization.updated": [null, Partial<Settings>, Partial<Settings>];
  /** Its owners and admins are listed because nobody is left to look them up, and they are to be told. */
  "organization.deleted": [null, Pick<Settings, "name" | "slug"> & { administratorIds: string[] }, null];
}

/** What a change stores but its entry must not hold. */
interface Secrets {
  "api_key.created": { hash: string; hint: string };
  "webhook.created": { url: string; encryptedSecret: string };
  "webhook.secret_rotated": { encryptedSecret: string };
}

export type Action = keyof Shapes;

/**
 * A change is its own audit entry. The write path derives both the update and the entry from it,
 * so neither can be saved without the other.
 */
export type Change<Kind extends Action = Action> = {
  [Each in Kind]: {
    action: Each;
    target: Shapes[Each][0];
    before: Shapes[Each][1];
    after: Shapes[Each][2];
  } & (Each extends keyof Secrets ? { unrecorded: Secrets[Each] } : unknown);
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
