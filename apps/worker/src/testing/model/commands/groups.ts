import { listOf } from "../scene.ts";

const changesRole = (_, { write }) => write.some(({ action }) => action === "team.role.changed");
const pickGroup = ({ state, random }, suits = () => true) => random.prefer(listOf(state.groups), suits)?.id;
const isOurs = ({ pushed }) => !pushed;

export const groupCommands = [
  {
    name: "create a group",
    weight: 2,
    action: "group.created",
    plan({ call, state, role }) {
      if (listOf(state.groups).filter(isOurs).length >= 4) return;
      return {
        send: () => call("groups.create", { name: crypto.randomUUID(), role }),
        wish: ({ groups }, { body }) => groups[body.id]?.role === role,
      };
    },
  },
  {
    name: "join a group",
    weight: 5,
    action: "group.member_added",
    shows: changesRole,
    plan(scene) {
      const [groupId, { userId }] = [pickGroup(scene, isOurs), scene.target];
      if (!groupId) return;
      return {
        send: () => scene.rest("PUT", `/groups/${groupId}/members/${userId}`),
        wish: ({ groupMembers }) => Boolean(groupMembers[`${groupId} ${userId}`]),
      };
    },
  },
  {
    name: "leave a group",
    weight: 6,
    action: "group.member_removed",
    needs: ["join a group"],
    shows: changesRole,
    plan({ rest, state, random }) {
      const { id, groupId, userId } =
        random.prefer(listOf(state.groupMembers), (link) => isOurs(state.groups[link.groupId] ?? {})) ?? {};
      if (!id) return;
      return {
        send: () => rest("DELETE", `/groups/${groupId}/members/${userId}`),
        wish: ({ groupMembers }) => !groupMembers[id],
      };
    },
  },
  {
    name: "change a group's role",
    weight: 4,
    action: "group.updated",
    shows: changesRole,
    plan(scene) {
      const { call, state, random, owner, actor } = scene;
      const groupId = pickGroup(scene, ({ id }) => listOf(state.groupMembers).some((link) => link.groupId === id));
      const role = random.chance(0.2) ? null : scene.role;
      if (!groupId) return;
      return {
        send: () => call("groups.update", { groupId, role }, random.pick([owner, actor])),
        wish: ({ groups }) => groups[groupId]?.role === role,
      };
    },
  },
  {
    name: "reorder groups",
    weight: 2,
    action: "group.reordered",
    plan({ call, state, random }) {
      const shuffled = listOf(state.groups)
        .filter(({ role }) => role)
        .map(({ id }) => [random.next(), id])
        .sort();
      return {
        send: () => call("groups.reorder", { groupIds: random.chance(0.3) ? [] : shuffled.map(([, id]) => id) }),
      };
    },
  },
  {
    name: "delete a group",
    weight: 1,
    action: "group.deleted",
    plan(scene) {
      const groupId = pickGroup(scene, isOurs);
      return (
        groupId && { send: () => scene.call("groups.delete", { groupId }), wish: ({ groups }) => !groups[groupId] }
      );
    },
  },
];
