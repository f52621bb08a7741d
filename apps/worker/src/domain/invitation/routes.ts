import type { Routes } from "../../engine/routes.ts";
import { acceptInvitation, declineInvitation } from "./answer.ts";
import { cancelInvitation } from "./cancel.ts";
import { changeInvitations } from "./change-many.ts";
import { invite } from "./invite.ts";
import { listInvitations } from "./list.ts";
import { findReplacement, listReceived, readReceived } from "./received.ts";
import { resendInvitation } from "./resend.ts";
import { viewInvitation, viewReceived } from "./view.ts";

export const invitationRoutes = {
  "invitations.list": listInvitations,
  "invitations.create": async (call, input) => {
    const { context, invitations } = await invite(call, input);
    return { items: invitations.map((invitation) => viewInvitation(context, invitation)) };
  },
  "invitations.resend": async (call, input) => viewInvitation(...(await resendInvitation(call, input))),
  "invitations.cancel": cancelInvitation,
  "invitations.resendMany": (call, input) => changeInvitations(call, input, "invitation.resent"),
  "invitations.cancelMany": (call, input) => changeInvitations(call, input, "invitation.cancelled"),
  "invitations.listReceived": async (call) => ({ items: (await listReceived(call)).map(viewReceived) }),
  "invitations.get": async (env, { invitationId }) => {
    const received = await readReceived(env, invitationId);
    return { ...viewReceived(received), replacedBy: await findReplacement(env, received) };
  },
  "invitations.accept": async (call, input) => viewReceived(await acceptInvitation(call, input)),
  "invitations.decline": async (call, input) => viewReceived(await declineInvitation(call, input)),
} satisfies Partial<Routes>;
