import { addDepartment } from "../../testing/resources.ts";

export const cases = {
  "organization.listMembers": { open: true },
  "organization.leave": { as: "admin", open: true, entry: "team.member.left" },
  "organization.updateRole": {
    input: ({ member }) => ({ memberId: member.memberId, role: "admin" }),
    entry: "team.role.changed",
  },
  "members.get": { input: ({ member }) => ({ userId: member.userId }), open: true },
  "members.setRole": { input: ({ member }) => ({ userId: member.userId, role: "admin" }), entry: "team.role.changed" },
  "members.update": {
    input: async (team) => ({ userId: team.member.userId, departmentId: await addDepartment(team) }),
    entry: "team.department.changed",
  },
  "members.remove": { input: ({ member }) => ({ userId: member.userId }), entry: "team.member.removed" },
  "bulk.changeRole": {
    input: ({ member }) => ({ memberIds: [member.memberId], role: "admin" }),
    entry: "team.role.changed",
  },
  "bulk.setDepartment": {
    input: async (team) => ({ memberIds: [team.member.memberId], departmentId: await addDepartment(team) }),
    entry: "team.department.changed",
  },
  "bulk.remove": { input: ({ member }) => ({ memberIds: [member.memberId] }), entry: "team.member.removed" },
  "bulk.preview": { input: ({ member }) => ({ memberIds: [member.memberId], change: { remove: true } }), reads: true },
  "bulk.undo": {
    input: async (team) => ({ seq: (await team.changeRole(team.owner, team.member, "admin")).body.seq }),
    entry: "team.role.changed",
  },
  "imports.exportMembers": { open: true, restOnly: true },
};
