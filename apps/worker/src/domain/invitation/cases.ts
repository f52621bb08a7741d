import { invite } from "../../testing/invitations.ts";

const invitation = async (team) => ({ invitationId: await invite(team, team.owner, { email: "pat@example.com" }) });

export const cases = {
  "invitations.list": {},
  "invitations.create": { input: () => ({ emails: ["pat@example.com"], role: "member" }), entry: "invitation.created" },
  "invitations.resend": { input: invitation, entry: "invitation.resent" },
  "invitations.cancel": { input: invitation, entry: "invitation.cancelled" },
};
