// The rules once more, written apart from `policy`, so that a mistake there is not repeated here.
// Without the commit's guard a state can make no sense, so these allow for a missing member or role.

const everyday = ["member:read", "resource:read", "resource:use"];
/** `administer` stands for all that only owners and admins hold, and `own` for what only owners do. */
const ofAdmin = [...everyday, "audit:read", "billing:read", "treasury:view", "treasury:approve", "administer"];

const builtInRoles = {
  owner: { level: 3, permissions: [...ofAdmin, "billing:manage", "own"] },
  admin: { level: 2, permissions: ofAdmin },
  member: { level: 1, permissions: everyday },
  billing: { level: 1, permissions: [...everyday, "billing:read", "billing:manage"] },
  viewer: { level: 0, permissions: ["member:read", "resource:read"] },
};

export const isBuiltIn = (role) => role in builtInRoles;
const levelOf = (role) => builtInRoles[role]?.level ?? 1;
export const permissionsOf = (state, role) => (builtInRoles[role] ?? state.roles[role])?.permissions ?? [];
export const isSubset = (some, all) => some.every((each) => all.includes(each));

export const isOwner = (member) => member?.role === "owner";
export const isAdministrator = (member) => isOwner(member) || member?.role === "admin";
export const isTemporaryAdmin = (member) => member?.role === "admin" && Boolean(member.until);
/** The provider acts for the owner who made its token. */
export const provider = { role: "owner" };
export const senderOf = (state, senderId) => (senderId === "service:scim" ? provider : state.members[senderId]);
export const lastingRoleOf = (member) => member.earlier ?? member.role;

export const requestAbout = (state, userId) => Object.values(state.requests).find((each) => each.userId === userId);
export const invitationTo = (state, email) => Object.values(state.invitations).find((each) => each.email === email);
export const isLive = (invitation, time) => Date.parse(invitation.expiresAt) > time;
export const isHeld = (assignment) => Boolean(assignment) && assignment.status !== "cancelled";

/** Enough for roles, modules and resources, which the role policy does not govern. */
export const mayAdminister = (actor) => isAdministrator(actor) && !actor.suspended;

export const mayManagePeople = (state, actor) =>
  mayAdminister(actor) && (isOwner(actor) || state.settings.organization.rolePolicy !== "owners");

export function reachesRole(state, actor, role) {
  if (!mayManagePeople(state, actor)) return false;
  if (!isOwner(actor) && state.settings.organization.rolePolicy === "ranked" && levelOf(role) > 1) return false;
  return isSubset(permissionsOf(state, role), permissionsOf(state, actor.role));
}

export const reachesMember = (state, actor, member) =>
  Boolean(member) && reachesRole(state, actor, member.role) && reachesRole(state, actor, lastingRoleOf(member));

export const mayMakeAdmin = (state, actor, { isSeconded = false } = {}) =>
  isOwner(actor) || (!actor.until && (isSeconded || !state.settings.organization.requireApproval));

export const mayInviteAs = (state, actor, role) =>
  role !== "owner" &&
  Boolean(state.roles[role]?.active) &&
  reachesRole(state, actor, role) &&
  (role !== "admin" || mayMakeAdmin(state, actor));

/** The role under each of two memberships: now, and as each term ends. */
function rolesOverTime(from, to) {
  const roleAt = (member, time) => (member.until && time >= member.until ? member.earlier : member.role);
  const now = "";
  return [now, from.until ?? now, to.until ?? now].map((time) => [roleAt(from, time), roleAt(to, time)]);
}

/** Whether there is a time at which they will be an admin and otherwise would not have been. */
const gainsAdmin = (from, to) =>
  rolesOverTime(from, to).some(([before, after]) => levelOf(after) > 1 && levelOf(before) <= 1);

/** `from` and `to` are someone else's membership, before and after. */
export function mayChangeRole(state, actor, from, to, { isSeconded }) {
  if (!reachesMember(state, actor, from) || !reachesMember(state, actor, to)) return false;
  if (isOwner(to)) return !from.suspended && !from.until;
  const isRanked = state.settings.organization.rolePolicy === "ranked";
  const isOwnRoleBack = from.own === to.role && !to.own;
  if (isRanked && !isOwnRoleBack && levelOf(to.role) > levelOf(from.role) + 1) return false;
  return !gainsAdmin(from, to) || mayMakeAdmin(state, actor, { isSeconded });
}

/** The changes that an open request must never hold up. A lesser role that brings a greater one back sooner is not one. */
export function onlyTakesAway(state, member, { role, until }) {
  const moments = rolesOverTime(member, { role, until, earlier: lastingRoleOf(member) }).map((roles) =>
    roles.map((key) => permissionsOf(state, key)),
  );
  return (
    moments.some(([held, given]) => !isSubset(held, given)) &&
    moments.every(([held, given]) => isSubset(given, [...held, ...everyday]))
  );
}

export const seatsInUse = ({ members, invitations }, time) =>
  Object.values(members).filter(({ suspended }) => !suspended).length +
  Object.values(invitations).filter((each) => isLive(each, time)).length;

const rankOf = (role) => ({ admin: 0, member: 2, viewer: 3 })[role] ?? 1;

/** The roles of those of someone's groups that come first. Which of several equals does is left to the product. */
export function rolesByGroup({ groups, groupMembers }, userId) {
  const theirs = Object.values(groupMembers).flatMap((link) =>
    link.userId === userId && groups[link.groupId]?.role ? groups[link.groupId] : [],
  );
  const placeOf = ({ position, role }) => position ?? 1000 + rankOf(role);
  return theirs.filter((group) => theirs.every((other) => placeOf(group) <= placeOf(other))).map(({ role }) => role);
}

export const isManaged = (state, userId) => !isOwner(state.members[userId]) && rolesByGroup(state, userId).length > 0;
