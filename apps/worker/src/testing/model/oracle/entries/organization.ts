import { isBuiltIn, isOwner, isSubset, mayAdminister, permissionsOf } from "../rights.ts";

const replayedSettings = ["rolePolicy", "requireApproval", "seats", "requireSso"];

const roleDefinition = {
  table: "roles",
  keyOf: ({ before, after }) => (before ?? after).role,
  fieldsOf: ({ role, active, permissions }) => ({
    active,
    ...(!isBuiltIn(role) && { permissions: permissions.toSorted() }),
  }),
  isAllowed({ previous, next, entry, actor }) {
    const { role } = entry.before ?? entry.after;
    const touched = [...permissionsOf(previous, role), ...permissionsOf(next, role)];
    return mayAdminister(actor) && isSubset(touched, permissionsOf(previous, actor.role));
  },
};

const apiKey = {
  table: "apiKeys",
  keyOf: ({ before, after }) => (before ?? after).keyId,
  fieldsOf: (_, { target_id }) => ({ userId: target_id }),
};

export const organizationEntries = {
  "organization.updated": {
    table: "settings",
    keyOf: () => "organization",
    fieldsOf: (changed) =>
      Object.fromEntries(Object.entries(changed).filter(([name]) => replayedSettings.includes(name))),
    // No command changes the name or slug, which admins may.
    isAllowed: ({ actor, entry }) => entry.via === "product" || (isOwner(actor) && !("seats" in entry.after)),
  },
  "role.created": roleDefinition,
  "role.updated": roleDefinition,
  "role.deleted": roleDefinition,
  "api_key.created": { ...apiKey, isAllowed: ({ actor }) => mayAdminister(actor) },
  "api_key.revoked": { ...apiKey, isAllowed: ({ next, entry }) => !next.members[entry.target_id] },
  "access.denied": { isAllowed: ({ actor }) => Boolean(actor) },
};
