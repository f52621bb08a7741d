import type { Assignment, Resource, RoleRequest, Webhook } from "./dependents.ts";
import type { Group } from "./group-roles.ts";
import type { Department, Invitation, Organization, Person, Temporary, Terms } from "./organization.ts";
import type { Role } from "./roles.ts";

// Snapshots are what the trail keeps, so that an entry outlives a rename or a deletion.

export interface RoleSnapshot {
  role: string;
  roleId: string;
  /** Custom roles only: a built-in label is translated for each reader. */
  roleLabel?: string;
}

export function snapshotRole(role: Role): RoleSnapshot {
  return { role: role.key, roleId: role.id, ...(role.builtIn ? {} : { roleLabel: role.label }) };
}

/** A role as someone holds it: for good, or until a time. */
export interface HeldRole extends RoleSnapshot, Partial<GroupName> {
  until?: string;
  earlier?: RoleSnapshot;
}

export function snapshotHeld(role: Role, temporary: Temporary | null): HeldRole {
  return {
    ...snapshotRole(role),
    ...(temporary && { until: temporary.until.toISOString(), earlier: snapshotRole(temporary.earlierRole) }),
  };
}

export interface RequestSnapshot extends RoleSnapshot {
  requestId: string;
  until: string | null;
  reason: string | null;
  sponsorId: string | null;
  expiresAt: string;
}

export function snapshotRequest({ id, role, until, reason, sponsorId, expiresAt }: RoleRequest): RequestSnapshot {
  return {
    requestId: id,
    ...snapshotRole(role),
    until: until?.toISOString() ?? null,
    reason,
    sponsorId,
    expiresAt: expiresAt.toISOString(),
  };
}

export interface DepartmentSnapshot {
  departmentId: string | null;
  department: string | null;
}

export function snapshotDepartment(department: Department | null): DepartmentSnapshot {
  return { departmentId: department?.id ?? null, department: department?.name ?? null };
}

export interface InvitationSnapshot extends RoleSnapshot, Partial<DepartmentSnapshot> {
  invitationId: string;
  email: string;
  expiresAt: string;
}

export function snapshotInvitation({ id, email, role, department, expiresAt }: Invitation): InvitationSnapshot {
  const placement = { ...snapshotRole(role), ...(department && snapshotDepartment(department)) };
  return { invitationId: id, email, ...placement, expiresAt: expiresAt.toISOString() };
}

export function snapshotPerson({ userId, name, email }: Person): Person {
  return { userId, name, email };
}

export interface DefinitionSnapshot extends RoleSnapshot {
  description: string | null;
  permissions: readonly string[];
  active: boolean;
}

export function snapshotDefinition(role: Role): DefinitionSnapshot {
  return { ...snapshotRole(role), description: role.description, permissions: role.permissions, active: role.active };
}

export interface ResourceSnapshot extends Pick<Resource, "kind" | "adminOnly" | "seats"> {
  resourceId: string;
  resource: string;
}

export function snapshotResource({ id, name, kind, adminOnly, seats }: Resource): ResourceSnapshot {
  return { resourceId: id, resource: name, kind, adminOnly, seats };
}

export interface AssignmentSnapshot extends Pick<ResourceSnapshot, "resourceId" | "resource" | "kind"> {
  status: Assignment["status"];
}

export interface GrantSnapshot {
  module: string;
  moduleName: string;
  moduleRole: string;
  moduleRoleName: string;
  resourceIds: string[] | null;
}

export interface KeySnapshot {
  keyId: string;
  name: string;
  readOnly: boolean;
  expiresAt: string | null;
}

export interface WebhookSnapshot {
  webhookId: string;
  origin: string;
  disabled: Webhook["disabled"];
}

export type Settings = Pick<
  Organization,
  "name" | "slug" | "logo" | "metadata" | "rolePolicy" | "requireApproval" | "requireTwoFactor" | "billingContact"
> &
  Partial<Terms & Pick<Organization, "requireSso">>;

export interface UserSnapshot {
  id: string;
  name: string;
  email: string;
  emailVerified: boolean;
  language: string | null;
  banned: boolean;
}

export interface DomainSnapshot {
  domainId: string;
  domain: string;
  autoJoin: boolean;
}

export interface ConnectionSnapshot {
  connectionId: string;
  protocol: "oidc" | "saml";
  issuer: string;
  /** When the last of a SAML provider's certificates expires. */
  until?: string | undefined;
}

export interface GroupName {
  groupId: string;
  group: string;
}

export function snapshotGroupName({ id, name }: Pick<Group, "id" | "name">): GroupName {
  return { groupId: id, group: name };
}

export interface GroupSnapshot extends GroupName, Partial<RoleSnapshot> {
  /** Set if the identity provider pushed it. */
  pushed?: true;
  externalId?: string;
}

export function snapshotGroup(group: Group): GroupSnapshot {
  return {
    ...snapshotGroupName(group),
    ...(group.role && snapshotRole(group.role)),
    ...(group.pushed && { pushed: true }),
    ...(group.externalId !== null && { externalId: group.externalId }),
  };
}

export interface ScimTokenSnapshot {
  tokenId: string;
  name: string;
}

export interface ScimUserSnapshot {
  scimUserId: string;
  userName: string;
  active: boolean;
}

export interface ReviewSnapshot {
  reviewId: string;
  review: string;
  dueAt: string;
  reviewerIds: string[] | null;
  repeats: boolean;
}

export interface VerdictSnapshot extends Pick<ReviewSnapshot, "reviewId" | "review"> {
  member: Person;
  decision: string;
  newRole: string | null;
  newRoleLabel: string | null;
  note: string | null;
}
