export const cases = {
  "access.check": { input: ({ member }) => ({ userId: member.userId, permission: "member:read" }), reads: true },
};
