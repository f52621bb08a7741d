import { isOwner, lastingRoleOf, onlyTakesAway, requestAbout } from "../oracle/rights.ts";

/** A term leaves the lasting role as it was. Giving that very role for a term just ends the present one. */
function holdsRole(state, previous, { userId }, role, until = null) {
  const member = state.members[userId];
  if (member?.own && isOwner(previous.members[userId])) return member.own === role;
  if (member?.role !== role) return false;
  const lasting = lastingRoleOf(previous.members[userId] ?? member);
  if (!until || role === lasting) return member.until === null;
  return member.until === until && member.earlier === lasting;
}

export const isHeldUpByRequest = (state, { userId }, role, until = null) =>
  Boolean(requestAbout(state, userId)) && !onlyTakesAway(state, state.members[userId], { role, until });

/** The `wish` and `mayRefuse` of any command that gives people a role. */
export function givingRole(targets, role, until) {
  return {
    wish: (state, { body, previous }) =>
      body.request
        ? state.requests[body.request.id]?.role === role
        : targets.every((target) => holdsRole(state, previous, target, role, until)),
    mayRefuse: (state, code) =>
      code !== "REQUEST_PENDING" || targets.some((target) => isHeldUpByRequest(state, target, role, until)),
  };
}
