import type { Invitation, InvitationOffer } from "@repo/contract";
import { decideCancellation, decideResend, invitationState, type Offer, type Standing } from "@repo/policy";
import type { StoredOrganization } from "../../engine/organization-rows.ts";
import type { Written } from "../../engine/write.ts";
import { failure } from "../../lib/errors.ts";
import type { StoredInvitation } from "./facts.ts";

export interface StoredOffer extends Offer {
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
}: StoredInvitation): Omit<Invitation, "status" | "can"> {
  const times = { createdAt: createdAt.toISOString(), expiresAt: expiresAt.toISOString() };
  return { id, email, role: role.key, roleLabel: role.label, department, inviterName, ...times };
}

/** An unanswered invitation as an admin sees it. */
export function viewInvitation(standing: Standing, invitation: StoredInvitation): Invitation {
  const now = new Date();
  const live = invitation.undelivered ? "undelivered" : "pending";
  return {
    ...viewTerms(invitation),
    status: invitation.expiresAt <= now ? "expired" : live,
    can: {
      resend: !decideResend(standing, invitation, now).refusal,
      cancel: !decideCancellation(standing, invitation).refusal,
    },
  };
}

/** An invitation as the holder of its link sees it. */
export function viewOffer(offer: StoredOffer): InvitationOffer {
  const { id, name, slug } = offer.organization;
  return { ...viewTerms(offer.invitation), status: invitationState(offer), organization: { id, name, slug } };
}

export function justSent({
  caller,
  changes,
}: Written<unknown>): Pick<StoredInvitation, "status" | "inviterId" | "inviterName" | "expiresAt" | "undelivered"> {
  const sent = changes.find(
    (change) => change.action === "invitation.created" || change.action === "invitation.resent",
  );
  const expiresAt = new Date(sent?.after.expiresAt ?? Number.NaN);
  return { status: "pending", inviterId: caller.userId, inviterName: caller.name, expiresAt, undelivered: false };
}

export function found({ values }: Written<{ existing: StoredInvitation | undefined }>): StoredInvitation {
  if (!values.existing) throw failure("INVITATION_NOT_FOUND");
  return values.existing;
}
