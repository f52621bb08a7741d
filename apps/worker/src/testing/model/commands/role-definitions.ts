import { isBuiltIn, isTemporaryAdmin } from "../oracle/rights.ts";
import { listOf } from "../scene.ts";

/** Few, so that a deleted role's key comes back as another role. */
const labels = ["Auditor", "Treasurer", "Analyst", "Contractor"];
const choices = ["audit:read", "billing:read", "billing:manage", "resource:read", "resource:use", "treasury:approve"];

const somePermissions = (random) => choices.filter(() => random.chance(0.3));
const holdsExactly = (role, permissions) =>
  String(role?.permissions) === String(["member:read", ...permissions].sort());

const isCustom = ({ id }) => !isBuiltIn(id);
const isSwitchable = (role) => isCustom(role) || role.id === "viewer" || role.id === "billing";
const movesSomeone = (_, { write }) => write.some(({ action }) => action === "team.role.changed");

const isInUse = ({ everyone }, { id }) => everyone.some(({ role, earlier }) => role === id || earlier === id);
const pickRole = ({ state, random }, suits) => random.pick(listOf(state.roles).filter(suits))?.id;

const deleteRole = ({ call }, key, replacement) => ({
  send: () => call("roles.delete", { key, replacement }),
  wish: ({ roles }) => !roles[key],
});

export const roleDefinitionCommands = [
  {
    name: "create a role",
    weight: 3,
    action: "role.created",
    plan({ call, state, random }) {
      const label = random.prefer(labels, (each) => !state.roles[each.toLowerCase()]);
      const permissions = somePermissions(random);
      return {
        send: () => call("roles.create", { label, permissions }),
        wish: ({ roles }, { body }) => holdsExactly(roles[body.key], permissions),
      };
    },
  },
  {
    name: "edit a role's permissions",
    weight: 3,
    action: "role.updated",
    plan(scene) {
      const { call, actor, target, random } = scene;
      const returnsTo = isTemporaryAdmin(actor) && target.earlier;
      const key = returnsTo && !isBuiltIn(returnsTo) ? returnsTo : pickRole(scene, isCustom);
      const permissions = somePermissions(random);
      if (!key) return;
      return {
        send: () => call("roles.update", { key, permissions }),
        wish: ({ roles }) => holdsExactly(roles[key], permissions),
      };
    },
  },
  {
    name: "switch a role off, with a replacement",
    weight: 2,
    action: "role.updated",
    shows: movesSomeone,
    plan(scene) {
      const key = pickRole(scene, (role) => isSwitchable(role) && isInUse(scene, role));
      if (!key) return;
      return {
        send: () => scene.call("roles.update", { key, active: false, replacement: scene.role }),
        wish: ({ roles }) => roles[key]?.active === false,
      };
    },
  },
  {
    name: "switch a role on",
    weight: 3,
    action: "role.updated",
    plan(scene) {
      const key = pickRole(scene, ({ active }) => !active);
      if (!key) return;
      return {
        send: () => scene.call("roles.update", { key, active: true }),
        wish: ({ roles }) => roles[key]?.active === true,
      };
    },
  },
  {
    name: "delete a role, with a replacement",
    weight: 2,
    action: "role.deleted",
    shows: movesSomeone,
    plan(scene) {
      const key = pickRole(scene, (role) => isCustom(role) && isInUse(scene, role));
      return key && deleteRole(scene, key, scene.role);
    },
  },
  {
    name: "delete a role without a replacement",
    weight: 1,
    action: "role.deleted",
    plan(scene) {
      const key = pickRole(scene, isCustom);
      return key && deleteRole(scene, key);
    },
  },
];
