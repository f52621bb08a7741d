import {
  isAdministrator,
  isHeld,
  isLive,
  isManaged,
  isOwner,
  mayInviteAs,
  requestAbout,
  rolesByGroup,
  seatsInUse,
  senderOf,
} from "./rights.ts";

const { values, entries } = Object;
const areDistinct = (items) => new Set(items).size === items.length;

/** Completed and cancelled training are only records, and may outlast anything. */
const inForce = (assignments) =>
  values(assignments).filter(({ status }) => status === "active" || status === "pending");

/** What holds after every write: each is given the state, that write's entries, and the state before it. */
export const invariants = {
  "there is an owner": ({ members }) => values(members).some(isOwner),

  "no owner is suspended or temporary": ({ members }) =>
    values(members).every((member) => !isOwner(member) || (!member.suspended && !member.until)),

  "every role in use is switched on": ({ members, invitations, requests, groups, roles }) =>
    [members, invitations, requests, groups]
      .flatMap(values)
      .every(({ role, earlier, own }) => [role, earlier, own].every((key) => !key || roles[key]?.active)),

  "nothing hangs off someone who has gone": ({ members, requests, grants, assignments, apiKeys }) =>
    [...values(requests), ...values(grants), ...inForce(assignments), ...values(apiKeys)].every(
      ({ userId, sponsorId }) => members[userId] && (!sponsorId || members[sponsorId]),
    ),

  "the sender of a live invitation could still send it": (state, [{ at }]) =>
    values(state.invitations)
      .filter((invitation) => isLive(invitation, at))
      .every(({ senderId, role }) => mayInviteAs(state, senderOf(state, senderId), role)),

  "a member holds the role of their first group, for good": (state) =>
    entries(state.members).every(
      ([userId, { role, until }]) =>
        !isManaged(state, userId) || (rolesByGroup(state, userId).includes(role) && !until),
    ),

  "leaving the last group gives one's own role back": ({ members }, _write, previous) =>
    entries(members).every(
      ([userId, member]) =>
        member.own || isOwner(member) || [null, undefined, member.role].includes(previous.members[userId]?.own),
    ),

  "the provider demotes an owner only to suspend them": ({ members }, write) =>
    write
      .filter(({ action }) => action === "team.role.changed")
      .every(({ via, before, target_id }) => via !== "scim" || before.role !== "owner" || members[target_id].suspended),

  "an address has one open invitation at most": ({ invitations }) =>
    areDistinct(values(invitations).map(({ email }) => email)),

  "a member has one open request at most": ({ requests }) => areDistinct(values(requests).map(({ userId }) => userId)),

  "a role change leaves no request open for that member": (state, write) =>
    write
      .filter(({ action, via }) => action === "team.role.changed" && via !== "system")
      .every(({ target_id }) => !requestAbout(state, target_id)),

  "only owners and admins hold admin-only resources": ({ members, resources, assignments }) =>
    inForce(assignments).every(
      ({ userId, resourceId }) => !resources[resourceId].adminOnly || isAdministrator(members[userId]),
    ),

  "no write takes a seat beyond the limit": (state, [{ at }], previous) =>
    seatsInUse(state, at) <=
    Math.max(state.settings.organization.seats ?? Number.POSITIVE_INFINITY, seatsInUse(previous, at)),

  "no license is over its seats": ({ resources, assignments }) =>
    entries(resources).every(
      ([id, { seats }]) =>
        seats === null || values(assignments).filter((each) => each.resourceId === id && isHeld(each)).length <= seats,
    ),
};
