export const cases = {
  "audit.list": {},
  "audit.export": {},
  "audit.verify": {},
  "audit.verifyRecent": {},
  "audit.watchVerification": {},
  "audit.membersAsOf": { input: () => ({ at: "2030-01-01" }) },
};
