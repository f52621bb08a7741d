import { listOf } from "../scene.ts";

const pickRecord = ({ state, random }, suits = () => true) => random.pick(listOf(state.scimUsers).filter(suits));

function setActive(scene, active) {
  const record = pickRecord(scene, (each) => each.active !== active);
  if (!record) return;
  const { userId } = scene.everyone.find(({ email }) => email === record.userName) ?? {};
  return {
    send: () => scene.scim("PATCH", `/Users/${record.id}`, { Operations: [{ op: "replace", value: { active } }] }),
    wish: ({ scimUsers, members }) =>
      scimUsers[record.id]?.active === active && (active || members[userId]?.suspended !== false),
  };
}

function changeList(scene, op) {
  const [group, record] = [
    scene.random.pick(listOf(scene.state.groups).filter(({ pushed }) => pushed)),
    pickRecord(scene),
  ];
  if (!group || !record) return;
  const Operations = [{ op, path: "members", value: [{ value: record.id }] }];
  return { send: () => scene.scim("PATCH", `/Groups/${group.id}`, { Operations }) };
}

export const scimCommands = [
  {
    name: "provision someone",
    weight: 4,
    action: "scim.user_saved",
    plan({ scim, state, someone }) {
      const { email } = someone((person) => !listOf(state.scimUsers).some(({ userName }) => userName === person.email));
      return {
        send: () => scim("POST", "/Users", { userName: email }),
        wish: ({ scimUsers }, { body }) => scimUsers[body.id]?.active,
      };
    },
  },
  {
    name: "deactivate at the provider",
    weight: 2,
    action: "team.member.suspended",
    plan: (scene) => setActive(scene, false),
  },
  {
    name: "activate at the provider",
    weight: 5,
    action: "scim.user_saved",
    needs: ["deactivate at the provider"],
    plan: (scene) => setActive(scene, true),
  },
  {
    name: "delete at the provider",
    weight: 1,
    action: "scim.user_deleted",
    losesMembers: true,
    plan(scene) {
      const record = pickRecord(scene);
      return (
        record && {
          send: () => scene.scim("DELETE", `/Users/${record.id}`),
          wish: ({ scimUsers }) => !scimUsers[record.id],
        }
      );
    },
  },
  {
    name: "push a group",
    weight: 2,
    action: "group.created",
    plan(scene) {
      if (listOf(scene.state.groups).filter(({ pushed }) => pushed).length >= 3) return;
      const members = [pickRecord(scene) ?? []].flat().map(({ id }) => ({ value: id }));
      return {
        send: () => scene.scim("POST", "/Groups", { displayName: crypto.randomUUID(), members }),
        wish: ({ groups }, { body }) => groups[body.id]?.pushed,
      };
    },
  },
  {
    name: "add to a pushed group",
    weight: 3,
    action: "group.member_added",
    needs: ["provision someone"],
    plan: (scene) => changeList(scene, "add"),
  },
  {
    name: "replace a pushed group's members",
    weight: 3,
    action: "group.member_removed",
    plan: (scene) => changeList(scene, "replace"),
  },
];
