import { invite } from "../../testing/invitations.ts";

const invitation = async (team) => ({ invitationId: await invite(team, team.owner, { email: "pat@example.com" }) });

const several = async (team) => ({ invitationIds: [(await invitation(team)).invitationId] });

export const cases = {
  "invitations.resendMany": { input: several, entry: "invitation.resent" },
  "invitations.cancelMany": { input: several, entry: "invitation.cancelled" },
  "invitations.list": {},
  "invitations.create": { input: () => ({ emails: ["pat@example.com"], role: "member" }), entry: "invitation.created" },
  "invitations.resend": { input: invitation, entry: "invitation.resent" },
  "invitations.cancel": { input: invitation, entry: "invitation.cancelled" },
};
