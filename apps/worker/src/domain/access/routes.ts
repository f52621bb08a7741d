import type { Routes } from "../../engine/routes.ts";
import { checkAccess } from "./check.ts";

export const accessRoutes = {
  "access.check": checkAccess,
} satisfies Partial<Routes>;
