import { isAdministrator } from "../oracle/rights.ts";
import { givingRole } from "./role-outcomes.ts";

const areGone = (targets) => (state) => targets.every(({ userId }) => !state.members[userId]);

const setSuspended = ({ call }, { userId }, suspended) => ({
  send: () => call("members.update", { userId, suspended }),
  wish: (state) => state.members[userId]?.suspended === suspended,
});

export const memberCommands = [
  {
    name: "suspend",
    weight: 2,
    action: "team.member.suspended",
    plan: (scene) => setSuspended(scene, scene.target, true),
  },
  {
    name: "restore",
    weight: 5,
    action: "team.member.restored",
    plan(scene) {
      const target = scene.random.pick(scene.everyone.filter(({ suspended }) => suspended));
      return target && setSuspended(scene, target, false);
    },
  },
  {
    name: "remove",
    weight: 1,
    action: "team.member.removed",
    losesMembers: true,
    plan: ({ call, betterAuth, team, target, random }) => ({
      send: () =>
        random.chance(0.5)
          ? call("members.remove", { userId: target.userId })
          : betterAuth("organization/remove-member", { organizationId: team.id, memberIdOrEmail: target.memberId }),
      wish: areGone([target]),
    }),
  },
  {
    name: "remove in bulk",
    weight: 2,
    action: "team.member.removed",
    losesMembers: true,
    plan({ call, state, everyone, target, other }) {
      // Both parties to a request, where there are two: it hangs off each of them.
      const request = Object.values(state.requests).find(({ sponsorId }) => sponsorId);
      const parties = everyone.filter(({ userId }) => userId === request?.userId || userId === request?.sponsorId);
      const targets = parties.length > 0 ? parties : [target, other];
      return {
        send: () => call("bulk.remove", { memberIds: targets.map(({ memberId }) => memberId) }),
        wish: areGone(targets),
      };
    },
  },
  {
    name: "leave",
    weight: 1,
    action: "team.member.left",
    losesMembers: true,
    plan: ({ call, target }) => ({
      send: () => call("organization.leave", {}, target),
      wish: areGone([target]),
    }),
  },
  {
    name: "add a co-owner",
    weight: 2,
    action: "team.role.changed",
    plan({ rest, owner, someone }) {
      const target = someone(({ role }) => role === "admin");
      return {
        send: () => rest("PATCH", `/members/${target.userId}/role`, { role: "owner" }, owner),
        ...givingRole([target], "owner"),
      };
    },
  },
  {
    name: "transfer ownership",
    weight: 1,
    action: "team.ownership.transferred",
    plan({ call, owner, someone }) {
      const { userId } = someone(isAdministrator);
      return {
        send: () => call("organization.transferOwnership", { userId, password: owner.password }, owner),
        wish: (state) => state.members[userId]?.role === "owner",
      };
    },
  },
];
