import { keyOf } from "../../testing/integrations.ts";

export const cases = {
  "apiKeys.list": { open: true },
  "apiKeys.create": { input: () => ({ name: "CI" }), entry: "api_key.created" },
  "apiKeys.revoke": {
    input: async (team) => ({ keyId: (await keyOf(team, team.admin)).id }),
    entry: "api_key.revoked",
  },
};
