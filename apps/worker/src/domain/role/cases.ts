import { addRole } from "../../testing/resources.ts";

export const cases = {
  "organization.listRoles": { open: true },
  "roles.list": { open: true },
  "roles.create": { input: () => ({ label: "Clerk", permissions: [] }), entry: "role.created" },
  "roles.update": { input: () => ({ key: "viewer", active: true }), entry: "role.updated" },
  "roles.delete": { input: async (team) => ({ key: await addRole(team, "Clerk") }), entry: "role.deleted" },
};
