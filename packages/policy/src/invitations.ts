import { type Actor, findMaker, holds, makerIdOf, type PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import type { Decision } from "./decision.ts";
import {
  activeRoles,
  type Department,
  findActiveRole,
  type Invitation,
  type Member,
  type Organization,
} from "./organization.ts";
import { isWithinReach, mayManage, refuseGiving } from "./reach.ts";
import type { Role } from "./roles.ts";
import { snapshotInvitation } from "./snapshots.ts";

const validForMs = 7 * 24 * 60 * 60 * 1000;

function mayGrant(context: PolicyContext, role: Role): boolean {
  return mayManage(context, "invitation:create") && role.active && !refuseGiving(context, role);
}

export function invitableRoles(context: PolicyContext): Role[] {
  return activeRoles(context.organization).filter((role) => mayGrant(context, role));
}

export function maySeeInvitations(actor: Actor): boolean {
  return holds(actor, "invitation:create");
}

export function invitationCancelled(invitation: Invitation): Change {
  return { action: "invitation.cancelled", target: null, before: snapshotInvitation(invitation), after: null };
}

export function senderMayGrant(organization: Organization, sender: Actor | undefined, invitation: Invitation): boolean {
  return sender !== undefined && mayGrant({ organization, actor: sender }, invitation.role);
}

/** An invitation dies when its sender may no longer grant it. Pass the organization and senders as they will be. */
export function cancelUngrantable(organization: Organization, senders: Member[], invitations: Invitation[]): Change[] {
  const senderIds = new Set(invitations.map(({ inviterId }) => inviterId));
  const byId = new Map([...senderIds].map((id) => [id, findMaker(id, senders)]));
  return invitations
    .filter((invitation) => !senderMayGrant(organization, byId.get(invitation.inviterId), invitation))
    .map(invitationCancelled);
}

export interface Invite {
  /** Distinct, in lower case, each with the id that its invitation will have. */
  invitees: { id: string; email: string }[];
  role: string | readonly string[];
  /** Undefined if one was named that does not exist. */
  department: Department | null | undefined;
  /** The members and the pending invitations that have any of the addresses. */
  members: Member[];
  pending: Invitation[];
  now: Date;
}

export function decideInvite(
  context: PolicyContext,
  { invitees, department, members, pending, now, ...invite }: Invite,
): Decision {
  if (!mayManage(context, "invitation:create")) return { refusal: "FORBIDDEN" };
  const role = findActiveRole(context.organization, invite.role);
  if (!role) return { refusal: "INVALID_ROLE" };
  const refusal = refuseGiving(context, role);
  if (refusal) return { refusal };
  if (department === undefined) return { refusal: "DEPARTMENT_NOT_FOUND" };
  if (members.length > 0) return { refusal: "ALREADY_MEMBER", subjects: members.map(({ email }) => email) };
  // Replacing an invitation takes its role away.
  const beyond = pending.filter((old) => old.expiresAt > now && !isWithinReach(context, old.role));
  if (beyond.length > 0) return { refusal: "ROLE_ABOVE_YOURS", subjects: beyond.map(({ email }) => email) };

  const terms = {
    role,
    department,
    status: "pending",
    inviterId: makerIdOf(context.actor),
    expiresAt: new Date(now.getTime() + validForMs),
  } as const;
  const created = invitees.map(
    (invitee): Change => ({
      action: "invitation.created",
      target: null,
      before: null,
      after: snapshotInvitation({ ...invitee, ...terms }),
    }),
  );
  return { changes: [...created, ...pending.map(invitationCancelled)] };
}

export function decideCancellation(context: PolicyContext, invitation: Invitation | undefined): Decision {
  if (!mayManage(context, "invitation:cancel")) return { refusal: "FORBIDDEN" };
  if (!invitation) return { refusal: "INVITATION_NOT_FOUND" };
  if (invitation.status !== "pending") return { refusal: "INVITATION_CLOSED" };
  return isWithinReach(context, invitation.role)
    ? { changes: [invitationCancelled(invitation)] }
    : { refusal: "ROLE_ABOVE_YOURS" };
}

/** Whoever resends an invitation becomes its sender. */
export function decideResend(context: PolicyContext, invitation: Invitation | undefined, now: Date): Decision {
  const { refusal } = decideCancellation(context, invitation);
  if (refusal || !invitation) return { refusal: refusal ?? "INVITATION_NOT_FOUND" };
  const ungivable = invitation.role.active ? refuseGiving(context, invitation.role) : "INVALID_ROLE";
  if (ungivable) return { refusal: ungivable };
  const after = snapshotInvitation({ ...invitation, expiresAt: new Date(now.getTime() + validForMs) });
  return { changes: [{ action: "invitation.resent", target: null, before: snapshotInvitation(invitation), after }] };
}

/** All of them or none. Those that were answered since they were chosen are passed over. */
export function decideForInvitations(
  context: PolicyContext,
  invitations: Invitation[],
  decide: (invitation: Invitation) => Decision,
): Decision {
  if (!mayManage(context, "invitation:cancel")) return { refusal: "FORBIDDEN" };
  const open = invitations.filter(({ status }) => status === "pending");
  const decisions = open.map(decide);
  const refusal = decisions.find((decision) => decision.refusal)?.refusal;
  if (!refusal) return { changes: decisions.flatMap(({ changes = [] }) => changes) };
  return {
    refusal,
    subjects: open
      .filter((_, index) => decisions[index]?.refusal === refusal)
      .slice(0, 20)
      .map(({ email }) => email),
  };
}
