export const cases = {
  "me.getMembership": { open: true },
  "access.check": { input: ({ member }) => ({ userId: member.userId, permission: "member:read" }), reads: true },
};
