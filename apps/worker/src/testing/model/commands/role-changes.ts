import { roleIdOf } from "../../integrations.ts";
import { requestAbout } from "../oracle/rights.ts";
import { givingRole } from "./role-outcomes.ts";

const action = "team.role.changed";

export const roleChangeCommands = [
  {
    name: "change a role over RPC",
    weight: 4,
    action,
    plan: ({ call, target, role }) => ({
      send: () => call("organization.updateRole", { memberId: target.memberId, role }),
      ...givingRole([target], role),
    }),
  },
  {
    name: "change a role over REST",
    weight: 3,
    action,
    plan: ({ rest, target, role }) => ({
      send: () => rest("PATCH", `/members/${target.userId}/role`, { role }),
      ...givingRole([target], role),
    }),
  },
  {
    name: "change a role through Better Auth",
    weight: 2,
    action,
    plan: ({ betterAuth, team, target, role }) => ({
      send: () =>
        betterAuth("organization/update-member-role", { organizationId: team.id, memberId: target.memberId, role }),
      ...givingRole([target], role),
    }),
  },
  {
    name: "change a role as a team member's",
    weight: 2,
    action,
    plan: ({ rpc, team, owner, target, role }) => ({
      send: async () =>
        rpc("teamMembers.update", { membershipId: target.memberId, roleId: await roleIdOf(team, role) }, owner),
      ...givingRole([target], role),
    }),
  },
  {
    name: "assign a global role",
    weight: 2,
    action,
    plan({ rpc, team, owner, target, random }) {
      const role = random.pick(["admin", "admin", "billing"]);
      return {
        send: () => rpc("globalRoles.assign", { orgId: team.id, userId: target.userId, role }, owner),
        ...givingRole([target], role),
      };
    },
  },
  {
    name: "change roles in bulk",
    weight: 2,
    action,
    plan: ({ call, target, other, role }) => ({
      send: () => call("bulk.changeRole", { memberIds: [target.memberId, other.memberId], role }),
      ...givingRole([target, other], role),
    }),
  },
  {
    name: "change the role of someone with an open request",
    weight: 4,
    action,
    shows: (_, { write }) => write.some((entry) => entry.action === "request.cancelled"),
    plan({ call, state, everyone, random }) {
      const target = random.pick(everyone.filter(({ userId }) => requestAbout(state, userId)));
      const role = random.pick(["viewer", "member", "auditor"]);
      if (!target) return;
      return {
        send: () => call("organization.updateRole", { memberId: target.memberId, role }),
        ...givingRole([target], role),
      };
    },
  },
  {
    name: "undo",
    weight: 3,
    action,
    plan: ({ call, lastRoleChangeSeq }) => ({
      send: () => call("bulk.undo", { seq: lastRoleChangeSeq, wholeWrite: true }),
    }),
  },
];
