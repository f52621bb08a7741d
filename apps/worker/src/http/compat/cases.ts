import { roleIdOf } from "../../testing/integrations.ts";

const globalRole = { outsider: "403 OPERATION_FORBIDDEN", forbidden: "403 OPERATION_FORBIDDEN" };

export const cases = {
  "teamMembers.update": {
    input: async (team) => ({ membershipId: team.member.memberId, roleId: await roleIdOf(team, "admin") }),
    entry: "team.role.changed",
    outsider: "400 MEMBER_NOT_FOUND",
  },
  "teamMembers.remove": {
    input: ({ member }) => ({ membershipId: member.memberId }),
    entry: "team.member.removed",
    outsider: "400 MEMBER_NOT_FOUND",
  },
  "globalRoles.assign": {
    ...globalRole,
    input: ({ id, member }) => ({ orgId: id, userId: member.userId, role: "admin" }),
    entry: "team.role.changed",
  },
  "globalRoles.remove": {
    ...globalRole,
    input: ({ id, admin }) => ({ orgId: id, userId: admin.userId }),
    entry: "team.role.changed",
  },
  "globalRoles.get": { ...globalRole, input: ({ id, admin }) => ({ orgId: id, userId: admin.userId }), open: true },
};
