import type { Actor } from "./actors.ts";
import { type Decision, limitExceeded, type Refused } from "./decision.ts";
import { senderMayGrant } from "./invitations.ts";
import { type Expected, memberAdded } from "./new-members.ts";
import type { Account, Invitation, Organization } from "./organization.ts";
import { snapshotInvitation } from "./snapshots.ts";

export type InvitationState = "pending" | "expired" | "accepted" | "declined" | "cancelled";

export interface ReceivedInvitation {
  organization: Organization;
  invitation: Invitation;
  sender: Actor | undefined;
  now: Date;
}

export function invitationState({ organization, invitation, sender, now }: ReceivedInvitation): InvitationState {
  const closed = { accepted: "accepted", rejected: "declined", canceled: "cancelled" } as const;
  if (invitation.status !== "pending") return closed[invitation.status];
  if (invitation.expiresAt <= now) return "expired";
  return senderMayGrant(organization, sender, invitation) ? "pending" : "cancelled";
}

/** Only the verified holder of the address may answer an invitation, and only while it is live. */
export function refuseAnswer(account: Account, received: ReceivedInvitation): Refused | undefined {
  if (account.email !== received.invitation.email) return { refusal: "WRONG_RECIPIENT" };
  if (!account.emailVerified) return { refusal: "EMAIL_NOT_VERIFIED" };
  const state = invitationState(received);
  if (state === "pending") return undefined;
  return { refusal: state === "expired" ? "INVITATION_EXPIRED" : "INVITATION_CLOSED" };
}

export function decideAcceptance(
  account: Account,
  received: ReceivedInvitation,
  joining: { memberId: string; isMember: boolean; memberLimit: number; isFull: boolean; expected: Expected },
): Decision {
  const refused = refuseAnswer(account, received);
  if (refused) return refused;
  if (received.organization.suspended) return { refusal: "ORGANIZATION_SUSPENDED" };
  if (joining.isMember) return { refusal: "ALREADY_MEMBER" };
  if (joining.isFull) return limitExceeded(joining.memberLimit);
  // Its groups would give someone who has been let go more than their invitation says.
  if (joining.expected.record?.active === false) return { refusal: "DEPROVISIONED" };

  const { id: invitationId, role, department } = received.invitation;
  return {
    changes: memberAdded(account, { memberId: joining.memberId, role, department, invitationId }, joining.expected),
  };
}

export function decideDecline(account: Account, received: ReceivedInvitation): Decision {
  const before = snapshotInvitation(received.invitation);
  return (
    refuseAnswer(account, received) ?? {
      changes: [{ action: "invitation.declined", target: null, before, after: null }],
    }
  );
}
