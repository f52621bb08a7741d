import type { Routes } from "../../engine/routes.ts";
import { getSetUp, removeConnection, saveConnection } from "./configure.ts";

export const ssoRoutes = {
  "sso.get": getSetUp,
  "sso.save": saveConnection,
  "sso.delete": removeConnection,
} satisfies Partial<Routes>;
