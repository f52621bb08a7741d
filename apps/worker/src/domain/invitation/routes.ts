import type { Routes } from "../../engine/routes.ts";
import { acceptInvitation, declineInvitation } from "./answer.ts";
import { cancelInvitation } from "./cancel.ts";
import { invite } from "./invite.ts";
import { listInvitations } from "./list.ts";
import { listOffers, readOffer } from "./offers.ts";
import { resendInvitation } from "./resend.ts";
import { viewInvitation, viewOffer } from "./view.ts";

export const invitationRoutes = {
  "invitations.list": listInvitations,
  "invitations.create": async (call, input) => {
    const { standing, invitations } = await invite(call, input);
    return { items: invitations.map((invitation) => viewInvitation(standing, invitation)) };
  },
  "invitations.resend": async (call, input) => viewInvitation(...(await resendInvitation(call, input))),
  "invitations.cancel": cancelInvitation,
  "invitations.listReceived": async (call) => ({ items: (await listOffers(call)).map(viewOffer) }),
  "invitations.get": async (env, { invitationId }) => viewOffer(await readOffer(env, invitationId)),
  "invitations.accept": async (call, input) => viewOffer(await acceptInvitation(call, input)),
  "invitations.decline": async (call, input) => viewOffer(await declineInvitation(call, input)),
} satisfies Partial<Routes>;
