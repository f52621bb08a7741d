import type { Module } from "./dependents.ts";
import type { Member, Person } from "./organization.ts";
import type {
  AssignmentSnapshot,
  ConnectionSnapshot,
  DefinitionSnapshot,
  DepartmentSnapshot,
  DomainSnapshot,
  GrantSnapshot,
  HeldRole,
  InvitationSnapshot,
  KeySnapshot,
  RequestSnapshot,
  ResourceSnapshot,
  RoleSnapshot,
  Settings,
  UserSnapshot,
  WebhookSnapshot,
} from "./snapshots.ts";

interface Shape<Target, Before, After> {
  target: Target;
  before: Before;
  after: After;
}

/** Carries types alone: whom an action's entry names, and its values before and after. */
function shape<Target, Before, After>(): Shape<Target, Before, After> | undefined {
  return undefined;
}

/** Every kind of change. */
const actions = {
  "team.role.changed": shape<Member, HeldRole, HeldRole>(),
  "team.department.changed": shape<Member, DepartmentSnapshot, DepartmentSnapshot>(),
  "team.member.added": shape<
    Person,
    null,
    RoleSnapshot &
      Partial<DepartmentSnapshot> & { memberId: string; invitationId?: string; joinedAt?: string | undefined }
  >(),
  "team.member.removed": shape<Member, RoleSnapshot, null>(),
  "team.member.left": shape<Member, RoleSnapshot, null>(),
  "team.member.suspended": shape<Member, { suspended: boolean }, { suspended: boolean }>(),
  "team.member.restored": shape<Member, { suspended: boolean }, { suspended: boolean }>(),
  "team.member.email_changed": shape<Member, { email: string }, { email: string }>(),
  "team.member.banned": shape<Member, null, null>(),
  "team.member.unbanned": shape<Member, null, null>(),
  "team.member.two_factor_reset": shape<Member, null, null>(),
  "team.member.signed_out": shape<Member, null, null>(),
  "team.ownership.transferred": shape<Member, RoleSnapshot, RoleSnapshot>(),
  "request.created": shape<Person, null, RequestSnapshot>(),
  "request.endorsed": shape<Person, RequestSnapshot, RequestSnapshot>(),
  "request.changed": shape<Person, RequestSnapshot, RequestSnapshot>(),
  "request.approved": shape<Person, RequestSnapshot, null>(),
  "request.declined": shape<Person, RequestSnapshot, null>(),
  "request.cancelled": shape<Person, RequestSnapshot, null>(),
  "invitation.created": shape<null, null, InvitationSnapshot>(),
  "invitation.resent": shape<null, InvitationSnapshot, InvitationSnapshot>(),
  "invitation.changed": shape<null, InvitationSnapshot, InvitationSnapshot>(),
  "invitation.cancelled": shape<null, InvitationSnapshot, null>(),
  "invitation.declined": shape<null, InvitationSnapshot, null>(),
  "department.created": shape<null, null, DepartmentSnapshot>(),
  "department.renamed": shape<null, DepartmentSnapshot, DepartmentSnapshot>(),
  "department.deleted": shape<null, DepartmentSnapshot, null>(),
  "role.created": shape<null, null, DefinitionSnapshot>(),
  "role.updated": shape<null, DefinitionSnapshot, DefinitionSnapshot>(),
  "role.deleted": shape<null, DefinitionSnapshot, null>(),
  "resource.created": shape<null, null, ResourceSnapshot>(),
  "resource.updated": shape<null, ResourceSnapshot, ResourceSnapshot>(),
  "resource.deleted": shape<null, ResourceSnapshot, null>(),
  "resource.assigned": shape<Person, AssignmentSnapshot | null, AssignmentSnapshot>(),
  "resource.unassigned": shape<Person, AssignmentSnapshot, null>(),
  "training.completed": shape<Person, AssignmentSnapshot | null, AssignmentSnapshot>(),
  "training.cancelled": shape<Person, AssignmentSnapshot, AssignmentSnapshot>(),
  "module.saved": shape<null, Module | null, Module>(),
  "module.deleted": shape<null, Module, null>(),
  "module.role.granted": shape<Person, GrantSnapshot | null, GrantSnapshot>(),
  "module.role.revoked": shape<Person, GrantSnapshot, null>(),
  "domain.added": shape<null, null, DomainSnapshot>(),
  "domain.verified": shape<null, null, DomainSnapshot>(),
  "domain.updated": shape<null, DomainSnapshot, DomainSnapshot>(),
  "domain.removed": shape<null, DomainSnapshot, null>(),
  "sso.saved": shape<null, ConnectionSnapshot | null, ConnectionSnapshot>(),
  "sso.removed": shape<null, ConnectionSnapshot, null>(),
  "sso.certificate_expiring": shape<null, null, ConnectionSnapshot>(),
  "api_key.created": shape<Person, null, KeySnapshot>(),
  "api_key.revoked": shape<Person, KeySnapshot, null>(),
  "webhook.created": shape<null, null, WebhookSnapshot>(),
  "webhook.enabled": shape<null, WebhookSnapshot, WebhookSnapshot>(),
  "webhook.disabled": shape<null, WebhookSnapshot, WebhookSnapshot>(),
  "webhook.secret_rotated": shape<null, null, WebhookSnapshot>(),
  "webhook.deleted": shape<null, WebhookSnapshot, null>(),
  "organization.created": shape<
    null,
    null,
    Settings & { roleIds: Record<string, string>; createdAt?: string | undefined }
  >(),
  /** Only the settings that changed. */
  "organization.updated": shape<null, Partial<Settings>, Partial<Settings>>(),
  /** It lists the first of its owners and admins. */
  "organization.deleted": shape<null, Pick<Settings, "name" | "slug"> & { administratorIds: string[] }, null>(),
  "organization.restored": shape<null, null, Pick<Settings, "name" | "slug">>(),
};

/** These are in the product's own trail, and in no organization's. */
interface UserActions {
  "user.created": Shape<Person, null, UserSnapshot>;
  "user.updated": Shape<Person, UserSnapshot, UserSnapshot>;
  "user.deleted": Shape<Person, UserSnapshot, null>;
  "user.two_factor_reset": Shape<Person, null, null>;
  "user.signed_out": Shape<Person, null, null>;
}

type OrganizationAction = keyof typeof actions;

export type Action = OrganizationAction | keyof UserActions;

export type ShapeOf<Kind extends Action> = NonNullable<(typeof actions & UserActions)[Kind]>;

export type AuditAction = OrganizationAction | "access.denied";

export const auditActions: AuditAction[] = [...(Object.keys(actions) as OrganizationAction[]), "access.denied"];
