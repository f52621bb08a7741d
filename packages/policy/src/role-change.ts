import { isSelf, type PolicyContext } from "./actors.ts";
import { endAssignments } from "./assignments.ts";
import { type Change, requestClosed, roleChanged } from "./changes.ts";
import type { Decision } from "./decision.ts";
import { type MemberDependents, noDependents, type RoleRequest } from "./dependents.ts";
import { cancelUngrantable } from "./invitations.ts";
import { findActiveRole, isOwner, type Member, type Organization, roleByKey, type Temporary } from "./organization.ts";
import { isMemberWithinReach, isWithinReach, mayManage, refuseGiving } from "./reach.ts";
import { isSameTerm, lastingRole, type RoleTerm, rolesGiven, takesAway } from "./role-terms.ts";
import { isAdministrative, type Role } from "./roles.ts";
import { snapshotRequest } from "./snapshots.ts";
import { leavesBetterRole } from "./temporary-admins.ts";
import { disableWebhooksOf } from "./webhooks.ts";

const requestLifetimeMs = 7 * 24 * 60 * 60 * 1000;

export function requestCreated(request: Omit<RoleRequest, "expiresAt">, now: Date): Change {
  const after = snapshotRequest({ ...request, expiresAt: new Date(now.getTime() + requestLifetimeMs) });
  return { action: "request.created", target: request.member, before: null, after };
}

/** The requests in which the member is the one who would get a role, not the admin behind it. */
export function requestsAbout(target: Member, { requests }: Pick<MemberDependents, "requests">): RoleRequest[] {
  return requests.filter(({ member }) => member.userId === target.userId);
}

/** A new role, with all that follows from it in the same write. */
export function giveRole(
  organization: Organization,
  target: Member,
  role: Role,
  dependents: MemberDependents,
  temporary: Temporary | null = null,
): Change[] {
  const adminOnly = dependents.assignments.filter(({ resource }) => resource.adminOnly);
  return [
    roleChanged(target, role, temporary),
    ...cancelUngrantable(organization, [{ ...target, role, temporary }], dependents.invitations),
    ...requestsAbout(target, dependents).map((request) => requestClosed("request.cancelled", request)),
    ...(isAdministrative(role) ? [] : [...endAssignments(adminOnly), ...disableWebhooksOf(dependents)]),
  ];
}

export interface RoleChangeOptions {
  /** Makes the role temporary. Without it, any end time is cleared. */
  until?: Date | undefined;
  /** What it gives way to, if not the role that the member holds for good now. */
  earlierRole?: Role | undefined;
  /** They held it before a group set their role, so it is no promotion. */
  isOwnRoleBack?: boolean;
  /** A second admin has agreed. */
  approved?: boolean;
  /** If the change wants approval, asks for it rather than refusing. */
  asRequest?: { id: string; reason: string | undefined; now: Date } | undefined;
}

function wantedTerm(
  target: Member,
  role: Role,
  { until, earlierRole = lastingRole(target) }: RoleChangeOptions,
): RoleTerm {
  return { role, temporary: until && earlierRole.key !== role.key ? { until, earlierRole } : null };
}

function isBeyondReach(context: PolicyContext, target: Member, wanted: RoleTerm): boolean {
  return (
    !isMemberWithinReach(context, target) ||
    !isWithinReach(context, wanted.role) ||
    rolesGiven(target, wanted).some((role) => refuseGiving(context, role) === "ROLE_ABOVE_YOURS")
  );
}

function skipsLevel({ organization }: PolicyContext, target: Member, { role }: RoleTerm): boolean {
  return organization.rolePolicy === "ranked" && role.level > target.role.level + 1;
}

function waitsForRequest(
  { roles }: Organization,
  target: Member,
  wanted: RoleTerm,
  dependents: MemberDependents,
): boolean {
  // Anyone can file a request, so one must never shield them from losing access.
  const isDemotion = wanted.role.level < target.role.level || takesAway(target, wanted, roleByKey(roles, "member"));
  return requestsAbout(target, dependents).length > 0 && !isDemotion;
}

function needsApproval(context: PolicyContext, target: Member, wanted: RoleTerm): boolean {
  return rolesGiven(target, wanted).some((role) => refuseGiving(context, role) === "APPROVAL_REQUIRED");
}

function askForApproval(
  { actor }: PolicyContext,
  target: Member,
  { role, temporary }: RoleTerm,
  dependents: MemberDependents,
  { asRequest }: RoleChangeOptions,
): Decision {
  if (requestsAbout(target, dependents).length > 0) return { refusal: "REQUEST_PENDING" };
  if (!asRequest || actor.kind !== "member") return { refusal: "APPROVAL_REQUIRED" };
  const { id, reason = null, now } = asRequest;
  const request = { id, member: target, role, reason, until: temporary?.until ?? null, sponsorId: actor.member.userId };
  return { changes: [requestCreated(request, now)] };
}

/** The table in docs/roles.md, a line for each case. The first that applies is the answer: callers depend on this order. */
export function decideRoleChange(
  context: PolicyContext,
  target: Member | undefined,
  requested: string | readonly string[],
  dependents: MemberDependents = noDependents,
  options: RoleChangeOptions = {},
): Decision {
  const { organization, actor } = context;
  if (!mayManage(context, "member:update")) return { refusal: "FORBIDDEN" };
  if (!target) return { refusal: "MEMBER_NOT_FOUND" };
  if (isSelf(actor, target)) return { refusal: "SELF_CHANGE" };
  if (isOwner(target)) return { refusal: "OWNER_IMMUTABLE" };

  const role = findActiveRole(organization, requested);
  if (!role) return { refusal: "INVALID_ROLE" };

  const wanted = wantedTerm(target, role, options);
  if (isBeyondReach(context, target, wanted)) return { refusal: "ROLE_ABOVE_YOURS" };
  if (leavesBetterRole(actor, target, wanted)) return { refusal: "OUTLASTS_TERM" };
  if (isSameTerm(target, wanted)) return { changes: [] };
  if (target.group) return { refusal: "MANAGED_BY_GROUP", subjects: [target.group.name] };
  if (skipsLevel(context, target, wanted) && !options.isOwnRoleBack) return { refusal: "LEVEL_SKIPPED" };
  if (waitsForRequest(organization, target, wanted, dependents)) return { refusal: "REQUEST_PENDING" };
  if (needsApproval(context, target, wanted) && !options.approved)
    return askForApproval(context, target, wanted, dependents, options);
  return { changes: giveRole(organization, target, role, dependents, wanted.temporary) };
}
