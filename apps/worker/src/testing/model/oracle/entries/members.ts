import { isAdministrator, isLive, isOwner, mayChangeRole, mayInviteAs, reachesMember, senderOf } from "../rights.ts";
import { dropLinks } from "./groups.ts";
import { verifiedDomainOf } from "./sso.ts";

const ofMember = { table: "members", keyOf: ({ target_id }) => target_id };
const going = {
  ...ofMember,
  fieldsOf: ({ role }) => ({ role }),
  alsoApply: (state, { target_id }) => dropLinks(state, ({ userId }) => userId === target_id),
};

const isManagingAnother = ({ previous, entry, actor, target }) =>
  entry.actor_id !== entry.target_id && reachesMember(previous, actor, target);

const suspension = {
  ...ofMember,
  fieldsOf: ({ suspended }) => ({ suspended }),
  isAllowed: (context) => isManagingAnother(context) && !isOwner(context.next.members[context.entry.target_id]),
};

function isRoleChangeAllowed({ previous, next, write, entry, actor, target }) {
  const changed = next.members[entry.target_id];
  if (!target || !changed) return false;
  if (entry.via === "system") return changed.role === target.earlier && !changed.until;
  // Someone joined between the product's look and its request.
  if (entry.via === "product") return true;
  if (entry.actor_id === entry.target_id) {
    return (
      (changed.own ?? changed.role) === "admin" && write.some(({ action }) => action === "team.ownership.transferred")
    );
  }
  const isSeconded = write.some(({ action, before }) => action === "request.approved" && before.sponsorId);
  return mayChangeRole(previous, actor, target, changed, { isSeconded });
}

function isJoiningAllowed({ previous, entry }) {
  if (entry.via === "product" || entry.via === "scim") return true;
  const isBySso = entry.via === "sso";
  const domain = verifiedDomainOf(previous, entry.target_email);
  if (isBySso ? !domain || !previous.connections.organization : entry.actor_id !== entry.target_id) return false;
  if (!entry.after.invitationId) {
    const isMember = (entry.after.ownRole ?? entry.after.role) === "member";
    return isMember && (isBySso || domain?.autoJoin) && !previous.removed[entry.target_id];
  }
  const invitation = previous.invitations[entry.after.invitationId];
  return (
    invitation?.email === entry.target_email &&
    invitation.role === (entry.after.ownRole ?? entry.after.role) &&
    isLive(invitation, entry.at) &&
    mayInviteAs(previous, senderOf(previous, invitation.senderId), invitation.role)
  );
}

export const memberEntries = {
  "team.member.added": {
    ...ofMember,
    fieldsOf: ({ role, ownRole }) => ({ role, until: null, earlier: null, suspended: false, own: ownRole ?? null }),
    isAllowed: isJoiningAllowed,
    alsoApply(state, { target_id: userId, after: { invitationId, groups = [] } }) {
      for (const { groupId } of groups) state.groupMembers[`${groupId} ${userId}`] = { groupId, userId };
      // The founders, and those whom the product adds, come without one.
      if (!invitationId) return;
      delete state.invitations[invitationId];
      state.closedInvitations[invitationId] = { status: "accepted" };
    },
  },
  "team.role.changed": {
    ...ofMember,
    fieldsOf: ({ role, until, earlier }) => ({ role, until: until ?? null, earlier: earlier?.role ?? null }),
    isAllowed: isRoleChangeAllowed,
  },
  // The role changes that follow it do the work.
  "team.ownership.transferred": {
    isAllowed: ({ entry, actor, target }) =>
      isOwner(actor) && entry.actor_id !== entry.target_id && isAdministrator(target),
  },
  "team.member.suspended": suspension,
  "team.member.restored": suspension,
  "team.member.removed": {
    ...going,
    isAllowed: isManagingAnother,
    alsoApply(state, entry) {
      going.alsoApply(state, entry);
      state.removed[entry.target_id] = true;
    },
  },
  "team.member.left": {
    ...going,
    isAllowed: ({ entry, actor }) => entry.actor_id === entry.target_id && Boolean(actor) && !isOwner(actor),
  },
};
