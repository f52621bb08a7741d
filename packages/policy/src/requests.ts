import { type Actor, asActor, holds, isSelf, type PolicyContext } from "./actors.ts";
import { requestClosed } from "./changes.ts";
import type { Decision, Refused } from "./decision.ts";
import { type MemberDependents, noDependents, type RoleRequest } from "./dependents.ts";
import { findActiveRole, isOwner, type Member } from "./organization.ts";
import { isWithinReach, mayManage, refuseGiving } from "./reach.ts";
import { decideRoleChange, requestCreated, requestsAbout } from "./role-change.ts";
import type { Role } from "./roles.ts";
import { snapshotRequest } from "./snapshots.ts";

export function maySeeAllRequests(actor: Actor): boolean {
  return holds(actor, "member:update");
}

export function decideNewRequest(
  { organization, actor }: PolicyContext,
  ask: { id: string; role: string | readonly string[]; reason: string; now: Date },
  { requests }: Pick<MemberDependents, "requests">,
): Decision {
  if (actor.kind !== "member") return { refusal: "FORBIDDEN" };
  const { member } = actor;
  if (isOwner(member)) return { refusal: "OWNER_IMMUTABLE" };
  if (member.group) return { refusal: "MANAGED_BY_GROUP", subjects: [member.group.name] };
  const role = findActiveRole(organization, ask.role);
  if (!role || (role.key === member.role.key && !member.temporary)) return { refusal: "INVALID_ROLE" };
  if (organization.rolePolicy === "ranked" && role.level > member.role.level + 1) return { refusal: "LEVEL_SKIPPED" };
  if (requestsAbout(member, { requests }).length > 0) return { refusal: "REQUEST_PENDING" };
  return { changes: [requestCreated({ ...ask, member, role, until: null, sponsorId: null }, ask.now)] };
}

function isOwn(actor: Actor, request: RoleRequest): boolean {
  return isSelf(actor, request.member) || isSelf(actor, { userId: request.sponsorId });
}

export interface OpenRequest extends RoleRequest {
  /** The member's role now, and the earlier one if that is temporary. */
  heldRoles: Role[];
}

/** `request` is undefined unless it is still open. */
function refuseDeciding(context: PolicyContext, request: OpenRequest | undefined): Refused | undefined {
  if (!mayManage(context, "member:update")) return { refusal: "FORBIDDEN" };
  if (!request) return { refusal: "REQUEST_NOT_FOUND" };
  if (isOwn(context.actor, request)) return { refusal: "SELF_CHANGE" };
  if (!request.heldRoles.every((role) => isWithinReach(context, role))) return { refusal: "ROLE_ABOVE_YOURS" };
  return refuseGiving(context, request.role) === "ROLE_ABOVE_YOURS" ? { refusal: "ROLE_ABOVE_YOURS" } : undefined;
}

export function decideDeclining(context: PolicyContext, request: OpenRequest | undefined): Decision {
  return refuseDeciding(context, request) ?? { changes: request ? [requestClosed("request.declined", request)] : [] };
}

export function decideWithdrawal({ actor }: PolicyContext, request: RoleRequest | undefined): Decision {
  if (!request) return { refusal: "REQUEST_NOT_FOUND" };
  return isOwn(actor, request) ? { changes: [requestClosed("request.cancelled", request)] } : { refusal: "FORBIDDEN" };
}

export interface Approval {
  request: OpenRequest | undefined;
  target: Member | undefined;
  sponsor: Member | undefined;
  dependents: MemberDependents;
  now: Date;
}

/** The rules are checked again, for the approver and for the admin who stands behind the request. */
export function decideApproval(
  context: PolicyContext,
  { request, target, sponsor, dependents, now }: Approval,
): Decision {
  const refused = refuseDeciding(context, request);
  if (refused || !request) return refused ?? { refusal: "REQUEST_NOT_FOUND" };
  if (request.until && request.until <= now) return { refusal: "REQUEST_OUTDATED" };
  // The second of two admins is a person.
  const approved = request.sponsorId !== null && context.actor.kind === "member";
  const options = { until: request.until ?? undefined, approved };
  const others = { ...dependents, requests: dependents.requests.filter(({ id }) => id !== request.id) };

  const decision = decideRoleChange(context, target, request.role.key, others, options);
  // A member's own wish to be an admin has no admin behind it yet. This one becomes the first of the two.
  if (decision.refusal === "APPROVAL_REQUIRED" && context.actor.kind === "member") {
    const after = snapshotRequest({ ...request, sponsorId: context.actor.member.userId });
    return {
      changes: [{ action: "request.endorsed", target: request.member, before: snapshotRequest(request), after }],
    };
  }
  if (decision.refusal) return decision;
  const sponsorMay =
    sponsor &&
    !decideRoleChange({ ...context, actor: asActor(sponsor) }, target, request.role.key, noDependents, {
      ...options,
      approved: true,
    }).refusal;
  if (request.sponsorId !== null && !sponsorMay) return { refusal: "REQUESTER_LOST_RIGHTS" };
  return { changes: [...decision.changes, requestClosed("request.approved", request)] };
}
