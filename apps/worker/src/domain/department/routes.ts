import type { Routes } from "../../engine/routes.ts";
import { createDepartment } from "./create.ts";
import { deleteDepartment } from "./delete.ts";
import { renameDepartment } from "./rename.ts";

export const departmentRoutes = {
  "departments.create": createDepartment,
  "departments.rename": renameDepartment,
  "departments.delete": deleteDepartment,
} satisfies Partial<Routes>;
