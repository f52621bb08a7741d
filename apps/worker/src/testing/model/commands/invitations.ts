import { invitationTo, isLive } from "../oracle/rights.ts";
import { listOf } from "../scene.ts";

const isLiveNow = (invitation) => Boolean(invitation) && isLive(invitation, Date.now());
const isClosedAs = (status, id) => (state) => state.closedInvitations[id]?.status === status;

function answer({ rpc, state, everyone, someone, random }, procedure, status) {
  const hasAccount = ({ email }) => everyone.some((person) => person.email === email);
  const invitation = random.prefer(listOf(state.invitations).filter(hasAccount), isLiveNow);
  if (!invitation) return;
  const recipient = someone(({ email }) => email === invitation.email);
  return {
    send: () => rpc(procedure, { invitationId: invitation.id }, recipient),
    wish: isClosedAs(status, invitation.id),
  };
}

export const invitationCommands = [
  {
    name: "invite",
    weight: 8,
    action: "invitation.created",
    plan({ call, state, everyone, someone, role }) {
      if (everyone.every((person) => person.role)) return;
      const { email } = someone((person) => !person.role && !isLiveNow(invitationTo(state, person.email)));
      return {
        send: () => call("invitations.create", { emails: [email], role }),
        wish: (after) => invitationTo(after, email)?.role === role,
      };
    },
  },
  {
    name: "accept an invitation",
    weight: 10,
    action: "team.member.added",
    plan: (scene) => answer(scene, "invitations.accept", "accepted"),
  },
  {
    name: "decline an invitation",
    weight: 3,
    action: "invitation.declined",
    needs: ["invite", "lift the seat limit"],
    plan: (scene) => answer(scene, "invitations.decline", "rejected"),
  },
  {
    name: "resend an invitation",
    weight: 2,
    action: "invitation.resent",
    plan({ call, state, actor, random }) {
      const invitationId = random.pick(Object.keys(state.invitations));
      if (!invitationId) return;
      return {
        send: () => call("invitations.resend", { invitationId }),
        wish: ({ invitations }) => invitations[invitationId]?.senderId === actor.userId,
      };
    },
  },
  {
    name: "cancel an invitation",
    weight: 2,
    action: "invitation.cancelled",
    plan({ call, state, random }) {
      const invitationId = random.pick(Object.keys(state.invitations));
      if (!invitationId) return;
      return { send: () => call("invitations.cancel", { invitationId }), wish: isClosedAs("canceled", invitationId) };
    },
  },
];
