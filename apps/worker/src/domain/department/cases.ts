import { addDepartment } from "../../testing/resources.ts";

export const cases = {
  "departments.create": { input: () => ({ name: "Sales" }), entry: "department.created" },
  "departments.rename": {
    input: async (team) => ({ departmentId: await addDepartment(team), name: "Trade" }),
    entry: "department.renamed",
  },
  "departments.delete": {
    input: async (team) => ({ departmentId: await addDepartment(team) }),
    entry: "department.deleted",
  },
};
