export const cases = {
  "scim.listTokens": {},
  "scim.listRequests": {},
  "scim.createToken": { input: () => ({ name: "Okta" }), entry: "scim_token.created" },
  "scim.revokeToken": {
    input: async (team) => ({ tokenId: (await team.call(team.owner, "scim.createToken", { name: "Okta" })).body.id }),
    entry: "scim_token.revoked",
  },
};
