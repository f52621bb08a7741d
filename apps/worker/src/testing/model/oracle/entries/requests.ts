import { isManaged, isOwner, mayChangeRole, mayMakeAdmin, reachesMember, reachesRole } from "../rights.ts";

const ofRequest = {
  table: "requests",
  keyOf: ({ before, after }) => (before ?? after).requestId,
  fieldsOf: ({ role, until, sponsorId }, { target_id }) => ({ userId: target_id, role, until, sponsorId }),
};

const isParty = ({ actor_id, target_id, before }) => actor_id === target_id || actor_id === before?.sponsorId;

const mayDecide = ({ previous, entry, actor, target }) =>
  !isParty(entry) &&
  reachesMember(previous, actor, target) &&
  reachesRole(previous, actor, (entry.before ?? entry.after).role);

/** Being the first of the two admins that an approval takes. */
function maySponsor(context) {
  const { previous, entry, actor } = context;
  return (
    previous.settings.organization.requireApproval &&
    entry.after.sponsorId === entry.actor_id &&
    mayDecide(context) &&
    mayMakeAdmin(previous, actor, { isSeconded: true })
  );
}

const isAskingForThemselves = ({ entry, actor }) =>
  entry.actor_id === entry.target_id && Boolean(actor) && !actor.suspended && !isOwner(actor) && !entry.after.sponsorId;

/** The approver's right to the role change itself is judged at that change's entry. */
function isApprovalAllowed(context) {
  const { previous, next, entry, target } = context;
  const { sponsorId, role } = entry.before;
  const changed = next.members[entry.target_id];
  if (!mayDecide(context) || changed?.role !== role) return false;
  return !sponsorId || mayChangeRole(previous, previous.members[sponsorId], target, changed, { isSeconded: true });
}

function isCancellationAllowed({ next, write, entry }) {
  const hasLostAParty = [entry.target_id, entry.before.sponsorId].some((userId) => userId && !next.members[userId]);
  // A lapse does not count: a request for a lasting role outlives the temporary one.
  const isOvertaken = write.some(
    ({ action, target_id, via }) => action === "team.role.changed" && target_id === entry.target_id && via !== "system",
  );
  return isParty(entry) || hasLostAParty || isOvertaken || isManaged(next, entry.target_id);
}

export const requestEntries = {
  "request.created": { ...ofRequest, isAllowed: (context) => isAskingForThemselves(context) || maySponsor(context) },
  "request.endorsed": { ...ofRequest, isAllowed: (context) => !context.entry.before.sponsorId && maySponsor(context) },
  "request.changed": { ...ofRequest, isAllowed: ({ next, entry }) => !next.roles[entry.before.role]?.active },
  "request.approved": { ...ofRequest, isAllowed: isApprovalAllowed },
  "request.declined": { ...ofRequest, isAllowed: mayDecide },
  "request.cancelled": { ...ofRequest, isAllowed: isCancellationAllowed },
};
