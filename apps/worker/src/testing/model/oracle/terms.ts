import { isHeld, isSubset, isTemporaryAdmin, lastingRoleOf, permissionsOf } from "./rights.ts";

/** The Worker and D1 each round the time to a millisecond. */
export const roundingMs = 1;

/** An entry's time is never later than its commit, so a term that had ended by then should have been undone first. */
export const isOverdue = ({ entry, actor, target }) =>
  entry.via !== "system" && [actor, target].some((member) => Date.parse(member?.until) + roundingMs < entry.at);

function narrows(state, { before, after }) {
  if (!before) return false;
  const actionsOf = ({ module, moduleRole }) =>
    state.modules[module].roles.find(({ key }) => key === moduleRole).actions;
  const isWithinScope = !before.resourceIds || (after.resourceIds && isSubset(after.resourceIds, before.resourceIds));
  return isWithinScope && isSubset(actionsOf(after), actionsOf(before));
}

const assignsForGood = ({ previous, entry, target }) =>
  isTemporaryAdmin(target) && !isHeld(entry.before) && !previous.resources[entry.after.resourceId].adminOnly;

/** By action, what a temporary admin may not do. That they never give Admin is part of `mayMakeAdmin`. */
const lastingFavours = {
  "module.role.granted": ({ previous, entry, target }) => isTemporaryAdmin(target) && !narrows(previous, entry),
  "resource.assigned": assignsForGood,
  "training.completed": assignsForGood,
  "role.updated": ({ previous, entry: { before, after } }) =>
    !isSubset(after.permissions, before.permissions) &&
    Object.values(previous.members).some((member) => isTemporaryAdmin(member) && member.earlier === after.role),
  "team.role.changed": ({ previous, entry: { after }, target }) =>
    isTemporaryAdmin(target) &&
    !isSubset(permissionsOf(previous, (after.earlier ?? after).role), permissionsOf(previous, target.earlier)),
  "team.member.restored": ({ target }) => Boolean(target) && [target.role, lastingRoleOf(target)].includes("admin"),
};

export const outlastsTerm = (context) =>
  isTemporaryAdmin(context.actor) && Boolean(lastingFavours[context.entry.action]?.(context));
