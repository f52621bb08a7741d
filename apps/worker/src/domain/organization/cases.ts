export const cases = {
  "organization.get": { open: true },
  "organization.update": { input: () => ({ name: "Renamed" }), entry: "organization.updated" },
  "organization.delete": { entry: "organization.deleted" },
  // On one that is not deleted it changes nothing. `deletion.test.ts` has the rest.
  "organization.restore": { attempted: "organization.restored" },
  "organization.transferOwnership": {
    input: ({ owner, admin }) => ({ userId: admin.userId, password: owner.password }),
    entry: "team.ownership.transferred",
  },
};
