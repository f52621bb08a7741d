import { addGroup } from "../../testing/groups.ts";

const group = async (team) => ({ groupId: await addGroup(team, "admin") });

export const cases = {
  "groups.list": { open: true },
  "groups.listMembers": { input: group, open: true },
  "groups.create": { input: () => ({ name: "Leads", role: "admin" }), entry: "group.created" },
  "groups.update": { input: async (team) => ({ ...(await group(team)), role: "member" }), entry: "group.updated" },
  "groups.delete": { input: group, entry: "group.deleted" },
  "groups.addMember": {
    input: async (team) => ({ ...(await group(team)), userId: team.member.userId }),
    entry: "group.member_added",
  },
  "groups.addMembers": {
    input: async (team) => ({ ...(await group(team)), userIds: [team.member.userId] }),
    entry: "group.member_added",
  },
  "groups.removeMember": {
    input: async (team) => ({ groupId: await addGroup(team, "admin", team.member), userId: team.member.userId }),
    entry: "group.member_removed",
  },
  "groups.reorder": {
    input: async (team) => ({ groupIds: [await addGroup(team, "member"), await addGroup(team, "admin")] }),
    entry: "group.reordered",
  },
  "groups.preview": { input: async (team) => ({ change: { ...(await group(team)), delete: true } }), reads: true },
};
