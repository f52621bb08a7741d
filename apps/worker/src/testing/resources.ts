export const treasury = {
  name: "Treasury",
  roles: [
    { key: "clerk", name: "Clerk", actions: ["view"] },
    { key: "approver", name: "Approver", actions: ["view", "approve"] },
  ],
};

export const addTreasury = (team, changes = {}) =>
  team.rest(team.owner, "PUT", "/modules/treasury", { ...treasury, ...changes });

export const grant = (team, { userId }, role, resourceIds = null, options = {}) =>
  team.rest(team.owner, "PUT", `/members/${userId}/module-roles/treasury`, { role, resourceIds }, options);

export const addRole = async (team, label, permissions = []) =>
  (await team.rest(team.owner, "POST", "/roles", { label, permissions })).body.key;

export const assign = (team, resourceId, { userId }, body, options) =>
  team.rest(team.owner, "PUT", `/resources/${resourceId}/assignments/${userId}`, body, options);

export async function addResource(team, settings = {}, ...holders) {
  const { id } = (await team.rest(team.owner, "POST", "/resources", { kind: "project", name: "Atlas", ...settings }))
    .body;
  for (const holder of holders) await assign(team, id, holder);
  return id;
}

/** The check's reason, with a plus if it allows. */
export async function ask(team, { userId }, permission, resourceId) {
  const { body } = await team.rest(team.owner, "POST", "/check", { userId, permission, resourceId });
  return body.allowed ? `+${body.reason}` : (body.reason ?? body.code);
}

export const addDepartment = async (team) =>
  (await team.call(team.owner, "departments.create", { name: "Sales" })).body.id;
