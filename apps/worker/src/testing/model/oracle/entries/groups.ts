import {
  isManaged,
  isOwner,
  lastingRoleOf,
  mayAdminister,
  mayInviteAs,
  mayManagePeople,
  reachesRole,
} from "../rights.ts";

const groupIdOf = ({ before, after }) => (before ?? after).groupId;

export function dropLinks(state, suits) {
  for (const [key, link] of Object.entries(state.groupMembers)) if (suits(link)) delete state.groupMembers[key];
}

/** A group's role is given and taken as any role is, whether or not anyone holds it yet. */
function mayDecideRoles({ previous, actor }, taken, given) {
  return (
    mayAdminister(actor) &&
    (!taken || reachesRole(previous, actor, taken)) &&
    (!given || mayInviteAs(previous, actor, given))
  );
}

const definition = {
  table: "groups",
  keyOf: groupIdOf,
  fieldsOf: ({ role, pushed }) => ({ role: role ?? null, pushed: Boolean(pushed) }),
  alsoApply(state, entry) {
    const group = state.groups[groupIdOf(entry)];
    if (group) group.position = (group.role && group.position) ?? null;
    else dropLinks(state, ({ groupId }) => groupId === groupIdOf(entry));
  },
  isAllowed(context) {
    const { before, after, via } = context.entry;
    if (via === "scim") return (before ?? after).pushed && (!after || after.role === before?.role);
    if ((before ?? after).pushed && !isOwner(context.actor)) return false;
    return mayDecideRoles(context, before?.role, after?.role);
  },
};

const membership = {
  table: "groupMembers",
  keyOf: (entry) => `${groupIdOf(entry)} ${entry.target_id}`,
  fieldsOf: ({ groupId }, { target_id }) => ({ groupId, userId: target_id }),
  isAllowed(context) {
    const { next, entry, actor, target } = context;
    const { role, pushed } = next.groups[groupIdOf(entry)] ?? {};
    const servesThemselves = role && entry.after && entry.actor_id === entry.target_id && !isOwner(actor);
    return (
      Boolean(target) &&
      pushed === (entry.via === "scim") &&
      !servesThemselves &&
      mayDecideRoles(context, role, entry.after && role)
    );
  },
};

const byProvider = ({ entry }) => entry.via === "scim";
const record = {
  table: "scimUsers",
  keyOf: ({ before, after }) => (before ?? after).scimUserId,
  fieldsOf: ({ userName, active }) => ({ userName, active }),
  isAllowed: byProvider,
};
const byOwner = { isAllowed: ({ actor }) => isOwner(actor) };

export const groupEntries = {
  "group.created": definition,
  "group.updated": definition,
  "group.deleted": definition,
  "group.member_added": membership,
  "group.member_removed": membership,
  "group.reordered": {
    alsoApply(state, { after }) {
      for (const [place, { groupId }] of after.groups.entries())
        if (state.groups[groupId]) state.groups[groupId].position = after.byHand ? place : null;
    },
    isAllowed: ({ previous, actor }) => mayManagePeople(previous, actor),
  },
  "group.own_role_set": {
    alsoApply(state, { target_id, after }) {
      if (state.members[target_id]) state.members[target_id].own = after.role;
    },
    isAllowed: ({ next, target }) => isOwner(target) || !next.roles[target?.own]?.active,
  },
  "scim.user_saved": record,
  "scim.user_deleted": record,
  "scim.group_listed": { isAllowed: byProvider },
  "scim.last_owner_kept": { isAllowed: ({ previous }) => Object.values(previous.members).filter(isOwner).length === 1 },
  "scim_token.created": byOwner,
};

/** No entry spells this out: a member's own role is the lasting one that they had when a group first set theirs. */
export function keepOwnRoles(previous, next) {
  for (const [userId, member] of Object.entries(next.members))
    member.own = isManaged(next, userId) ? (member.own ?? lastingRoleOf(previous.members[userId] ?? member)) : null;
}
