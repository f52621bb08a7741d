export const cases = {
  "organization.get": { open: true },
  "organization.update": { input: () => ({ name: "Renamed" }), entry: "organization.updated" },
  "organization.delete": { entry: "organization.deleted" },
  "organization.transferOwnership": {
    input: ({ owner, admin }) => ({ userId: admin.userId, password: owner.password }),
    entry: "team.ownership.transferred",
  },
};
