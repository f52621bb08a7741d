import { isAdministrator, mayAdminister } from "../rights.ts";

const byAdministrator = ({ actor }) => mayAdminister(actor);
const toMember = ({ actor, target }) => mayAdminister(actor) && Boolean(target);

const resource = {
  table: "resources",
  keyOf: ({ after }) => after.resourceId,
  fieldsOf: ({ kind, adminOnly, seats }) => ({ kind, adminOnly, seats }),
  isAllowed: byAdministrator,
};

const ofAssignment = {
  table: "assignments",
  keyOf: ({ target_id, before, after }) => `${target_id} ${(before ?? after).resourceId}`,
  fieldsOf: ({ resourceId, status }, { target_id }) => ({ userId: target_id, resourceId, status }),
};

const releasing = {
  ...ofAssignment,
  isAllowed({ next, entry, actor }) {
    const holder = next.members[entry.target_id];
    const noLongerQualifies = next.resources[entry.before.resourceId].adminOnly && !isAdministrator(holder);
    return mayAdminister(actor) || !holder || noLongerQualifies;
  },
};

const ofGrant = {
  table: "grants",
  keyOf: ({ target_id, before, after }) => `${target_id} ${(before ?? after).module}`,
  fieldsOf: ({ moduleRole, resourceIds }, { target_id }) => ({ userId: target_id, role: moduleRole, resourceIds }),
};

export const resourceEntries = {
  "resource.created": resource,
  "resource.updated": resource,
  "resource.assigned": { ...ofAssignment, isAllowed: toMember },
  "training.completed": { ...ofAssignment, isAllowed: toMember },
  "resource.unassigned": releasing,
  "training.cancelled": releasing,
  "module.saved": {
    table: "modules",
    keyOf: ({ after }) => after.key,
    fieldsOf: ({ roles }) => ({ roles }),
    isAllowed: byAdministrator,
  },
  "module.role.granted": { ...ofGrant, isAllowed: toMember },
  "module.role.revoked": {
    ...ofGrant,
    isAllowed: ({ next, entry, actor }) => mayAdminister(actor) || !next.members[entry.target_id],
  },
};
