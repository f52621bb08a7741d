import { demoProvider } from "../../testing/sso.ts";

export const cases = {
  "sso.get": {},
  "sso.save": { input: () => demoProvider, entry: "sso.saved" },
  "sso.delete": {
    input: (team) => team.call(team.owner, "sso.save", demoProvider).then(() => ({})),
    entry: "sso.removed",
  },
};
