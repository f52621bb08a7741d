import type { Routes } from "../../engine/routes.ts";
import { checkAccess } from "./check.ts";
import { getMe, getOwnMembership } from "./me.ts";

export const accessRoutes = {
  "me.get": getMe,
  "me.getMembership": getOwnMembership,
  "access.check": checkAccess,
} satisfies Partial<Routes>;
