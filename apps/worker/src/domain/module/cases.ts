import { addTreasury, grant, treasury } from "../../testing/resources.ts";

async function granted(team) {
  await addTreasury(team);
  await grant(team, team.member, "clerk");
  return { userId: team.member.userId, module: "treasury" };
}

export const cases = {
  "modules.list": { open: true },
  "modules.save": { input: () => ({ key: "treasury", ...treasury }), entry: "module.saved" },
  "modules.delete": { input: async (team) => ({ key: (await granted(team)).module }), entry: "module.deleted" },
  "modules.grant": {
    input: async (team) => ({ ...(await granted(team)), role: "approver", resourceIds: null }),
    entry: "module.role.granted",
  },
  "modules.revoke": { input: granted, entry: "module.role.revoked" },
};
