import { isHeld } from "../oracle/rights.ts";
import { listOf } from "../scene.ts";

const module = "treasury";

export const resourceCommands = [
  {
    name: "grant a module role",
    weight: 4,
    action: "module.role.granted",
    plan({ call, state, target: { userId }, random }) {
      const role = random.pick(["clerk", "approver"]);
      const resourceIds = random.chance(0.5) ? null : [random.pick(Object.keys(state.resources))];
      return {
        send: () => call("modules.grant", { userId, module, role, resourceIds }),
        wish({ grants }) {
          const grant = grants[`${userId} ${module}`];
          return grant?.role === role && String(grant.resourceIds) === String(resourceIds);
        },
      };
    },
  },
  {
    name: "revoke a module role",
    weight: 1,
    action: "module.role.revoked",
    plan({ call, state, someone }) {
      const { userId } = someone((person) => state.grants[`${person.userId} ${module}`]);
      return {
        send: () => call("modules.revoke", { userId, module }),
        wish: ({ grants }) => !grants[`${userId} ${module}`],
      };
    },
  },
  {
    name: "assign a resource",
    weight: 5,
    action: "resource.assigned",
    plan({ call, state, target: { userId }, random }) {
      const resourceId = random.pick(Object.keys(state.resources));
      return {
        send: () => call("resources.assign", { userId, resourceId }),
        wish: ({ assignments }) => isHeld(assignments[`${userId} ${resourceId}`]),
      };
    },
  },
  {
    name: "complete training",
    weight: 1,
    action: "training.completed",
    plan({ call, state, target: { userId } }) {
      const resourceId = listOf(state.resources).find(({ kind }) => kind === "training").id;
      return {
        send: () => call("resources.assign", { userId, resourceId, status: "completed" }),
        wish: ({ assignments }) => assignments[`${userId} ${resourceId}`]?.status === "completed",
      };
    },
  },
  {
    name: "unassign a resource",
    weight: 2,
    action: "resource.unassigned",
    plan({ call, state, random }) {
      const { id, userId, resourceId } = random.pick(listOf(state.assignments).filter(isHeld)) ?? {};
      if (!id) return;
      return {
        send: () => call("resources.unassign", { userId, resourceId }),
        wish: ({ assignments }) => !isHeld(assignments[id]),
      };
    },
  },
  {
    name: "switch whether a resource is admin-only",
    weight: 1,
    action: "resource.updated",
    plan({ call, state, random }) {
      const { id: resourceId, adminOnly } = random.pick(listOf(state.resources));
      return {
        send: () => call("resources.update", { resourceId, adminOnly: !adminOnly }),
        wish: ({ resources }) => resources[resourceId].adminOnly !== adminOnly,
      };
    },
  },
];
