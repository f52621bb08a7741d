import type { Module } from "./dependents.ts";
import type { Member, Person } from "./organization.ts";
import type { ItemOutcome } from "./review-completion.ts";
import type {
  AssignmentSnapshot,
  ConnectionSnapshot,
  DefinitionSnapshot,
  DepartmentSnapshot,
  DomainSnapshot,
  GrantSnapshot,
  GroupName,
  GroupSnapshot,
  HeldRole,
  InvitationSnapshot,
  KeySnapshot,
  RequestSnapshot,
  ResourceSnapshot,
  ReviewSnapshot,
  RoleSnapshot,
  ScimTokenSnapshot,
  ScimUserSnapshot,
  Settings,
  UserSnapshot,
  VerdictSnapshot,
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
      Partial<DepartmentSnapshot & GroupName> & {
        memberId: string;
        invitationId?: string;
        joinedAt?: string | undefined;
        /** Set if the identity provider knew of them already: its record of them, and the groups that it had put them in. */
        scimUserId?: string;
        /** What they hold once `group` no longer sets their role. */
        ownRole?: string;
        groups?: GroupName[];
      }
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
  "group.created": shape<null, null, GroupSnapshot>(),
  "group.updated": shape<null, GroupSnapshot, GroupSnapshot>(),
  "group.deleted": shape<null, GroupSnapshot, null>(),
  /** The groups that carry a role. `byHand` is false for the default order. */
  "group.reordered": shape<null, { groups: GroupName[] }, { groups: GroupName[]; byHand: boolean }>(),
  "group.member_added": shape<Member, null, GroupName>(),
  "group.member_removed": shape<Member, GroupName, null>(),
  /** Only where it is not the role that they held before a group set it. */
  "group.own_role_set": shape<Member, null, RoleSnapshot>(),
  "review.started": shape<null, null, ReviewSnapshot & { roleKeys: string[] | null; members: number }>(),
  "review.updated": shape<null, ReviewSnapshot, ReviewSnapshot>(),
  "review.reminded": shape<null, null, ReviewSnapshot>(),
  /** The next review of a series could not start, for the reason in `code`. */
  "review.skipped": shape<null, null, ReviewSnapshot & { code: string }>(),
  "review.decided": shape<null, VerdictSnapshot | null, VerdictSnapshot>(),
  "review.completed": shape<
    null,
    null,
    ReviewSnapshot & { reportHash: string; csvHash: string; outcomes: Record<ItemOutcome["outcome"], number> }
  >(),
  "review.deleted": shape<null, ReviewSnapshot, null>(),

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
  "scim_token.created": shape<null, null, ScimTokenSnapshot>(),
  "scim_token.revoked": shape<null, ScimTokenSnapshot, null>(),
  /** `changed` names the attributes. Their values stay out of the trail, since it cannot forget. */
  "scim.user_saved": shape<null, ScimUserSnapshot | null, ScimUserSnapshot & { changed: string[] }>(),
  "scim.user_deleted": shape<null, ScimUserSnapshot, null>(),
  /** The provider's list for a group, which may name people who are not members yet. */
  "scim.group_listed": shape<null, null, GroupName & { added: number; removed: number }>(),
  "scim.last_owner_kept": shape<Member, null, null>(),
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

/** These save what follows from the entries beside them, so that no read has to work it out. They leave none themselves. */
interface DerivedActions {
  "derived.role_source": Shape<null, null, { memberId: string; groupId: string | null; ownRole: string | null }>;
}

type OrganizationAction = keyof typeof actions;

export type Action = OrganizationAction | keyof UserActions | keyof DerivedActions;

export type ShapeOf<Kind extends Action> = NonNullable<(typeof actions & UserActions & DerivedActions)[Kind]>;

export function leavesEntry({ action }: { action: Action }): boolean {
  return !action.startsWith("derived.");
}

export type AuditAction = OrganizationAction | "access.denied";

export const auditActions: AuditAction[] = [...(Object.keys(actions) as OrganizationAction[]), "access.denied"];
