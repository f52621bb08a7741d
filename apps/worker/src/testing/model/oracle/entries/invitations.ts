import { isLive, mayInviteAs, mayManagePeople, reachesRole, senderOf } from "../rights.ts";

const ofInvitation = {
  table: "invitations",
  keyOf: ({ before, after }) => (before ?? after).invitationId,
  fieldsOf: ({ email, role, expiresAt }) => ({ email, role, expiresAt }),
};

const mayOffer = ({ previous, entry, actor }) => mayInviteAs(previous, actor, entry.after.role);

const sending = {
  ...ofInvitation,
  isAllowed: mayOffer,
  alsoApply(state, { after, actor_id, via }) {
    state.invitations[after.invitationId].senderId = actor_id ?? `service:${via}`;
  },
};

const closingAs = (status) => ({
  ...ofInvitation,
  alsoApply(state, { before }) {
    state.closedInvitations[before.invitationId] = { status };
  },
});

function isCancellationAllowed({ previous, next, write, entry: { before, at, via }, actor }) {
  if (via === "product") return true;
  const sender = senderOf(next, previous.invitations[before.invitationId]?.senderId);
  const hasLostItsSender = !mayInviteAs(next, sender, before.role);
  const hasJoined = write.some(
    ({ action, target_email }) => action === "team.member.added" && target_email === before.email,
  );
  const isClearedAway = !isLive(before, at) && (hasJoined || mayManagePeople(previous, actor));
  return hasLostItsSender || isClearedAway || reachesRole(previous, actor, before.role);
}

export const invitationEntries = {
  "invitation.created": sending,
  "invitation.resent": sending,
  "invitation.changed": { ...ofInvitation, isAllowed: mayOffer },
  "invitation.cancelled": { ...closingAs("canceled"), isAllowed: isCancellationAllowed },
  "invitation.declined": {
    ...closingAs("rejected"),
    isAllowed: ({ entry }) => entry.actor_email === entry.before.email && isLive(entry.before, entry.at),
  },
};
