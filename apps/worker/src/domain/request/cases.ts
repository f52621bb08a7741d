const asked = async (team) => ({
  requestId: (await team.call(team.member, "requests.create", { role: "admin", reason: "On call" })).body.id,
});

export const cases = {
  "requests.list": { open: true },
  "requests.create": {
    as: "member",
    open: true,
    input: () => ({ role: "admin", reason: "On call" }),
    entry: "request.created",
  },
  "requests.approve": { input: asked, entry: "team.role.changed", attempted: "request.approved" },
  "requests.decline": { input: asked, entry: "request.declined" },
  "requests.withdraw": { as: "member", input: asked, entry: "request.cancelled" },
};
