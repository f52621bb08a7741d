import { replaceIfDeleted } from "../population.ts";

export const accountCommands = [
  {
    name: "delete an account",
    weight: 3,
    action: "team.member.left",
    losesMembers: true,
    plan({ betterAuth, team, people, state, someone }) {
      // Mostly someone whose invitation or request others can answer meanwhile.
      const awaited = [
        ...Object.values(state.invitations).map(({ senderId }) => senderId),
        ...Object.values(state.requests).map(({ sponsorId }) => sponsorId),
      ];
      const person = someone(({ userId, role }) => role !== "owner" && awaited.includes(userId));
      return {
        async send() {
          const response = await betterAuth("delete-user", {}, person);
          await replaceIfDeleted(team, people, person);
          return response;
        },
        wish: ({ members }) => !members[person.userId],
      };
    },
  },
];
