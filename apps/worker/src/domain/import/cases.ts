export const cases = {
  "imports.run": {
    input: () => ({ file: new File(["Email\npat@example.com"], "list.csv") }),
    entry: "invitation.created",
  },
};
