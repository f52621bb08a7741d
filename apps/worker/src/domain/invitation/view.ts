import type { Invitation, InvitationOffer } from "@repo/contract";
import {
  decideCancellation,
  decideResend,
  invitationState,
  makerIdOf,
  type PolicyContext,
  type ReceivedInvitation,
} from "@repo/policy";
import type { StoredOrganization } from "../../engine/organization-rows.ts";
import type { Written } from "../../engine/write.ts";
import { failure } from "../../lib/errors.ts";
import type { StoredInvitation } from "./facts.ts";

export interface StoredReceivedInvitation extends ReceivedInvitation {
  organization: StoredOrganization;
  invitation: StoredInvitation;
}

function viewTerms({
  id,
  email,
  role,
  department,
  inviterName,
  createdAt,
  expiresAt,
}: StoredInvitation): Omit<Invitation, "status" | "waitingUntil" | "can"> {
  const times = { createdAt: createdAt.toISOString(), expiresAt: expiresAt.toISOString() };
  return { id, email, role: role.key, roleLabel: role.label, department, inviterName, ...times };
}

/** An unanswered invitation as an admin sees it. */
export function viewInvitation(context: PolicyContext, invitation: StoredInvitation): Invitation {
  const now = new Date();
  const live = invitation.undelivered ? "undelivered" : "pending";
  return {
    ...viewTerms(invitation),
    status: invitation.expiresAt <= now ? "expired" : live,
    waitingUntil:
      invitation.mailDueAt && invitation.mailDueAt > now.getTime()
        ? new Date(invitation.mailDueAt).toISOString()
        : null,
    can: {
      resend: !decideResend(context, invitation, now).refusal,
      cancel: !decideCancellation(context, invitation).refusal,
    },
  };
}

/** An invitation as the holder of its link sees it. */
export function viewReceived(received: StoredReceivedInvitation): InvitationOffer {
  const { id, name, slug } = received.organization;
  return { ...viewTerms(received.invitation), status: invitationState(received), organization: { id, name, slug } };
}

export function sentFields({
  actor,
  changes,
}: Written<unknown>): Pick<
  StoredInvitation,
  "status" | "inviterId" | "inviterName" | "expiresAt" | "undelivered" | "mailDueAt"
> {
  const sent = changes.find(
    (change) => change.action === "invitation.created" || change.action === "invitation.resent",
  );
  const expiresAt = new Date(sent?.after.expiresAt ?? Number.NaN);
  return {
    status: "pending",
    inviterId: makerIdOf(actor),
    inviterName: actor.kind === "member" ? actor.member.name : null,
    expiresAt,
    undelivered: false,
    mailDueAt: null,
  };
}

export function writtenInvitation({ values }: Written<{ existing: StoredInvitation | undefined }>): StoredInvitation {
  if (!values.existing) throw failure("INVITATION_NOT_FOUND");
  return values.existing;
}
