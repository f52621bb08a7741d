import type { Routes } from "../../engine/routes.ts";
import { createRole } from "./create.ts";
import { deleteRole } from "./delete.ts";
import { listActiveRoles, listAllRoles } from "./list.ts";
import { updateRole } from "./update.ts";

export const roleRoutes = {
  "organization.listRoles": listActiveRoles,
  "roles.list": listAllRoles,
  "roles.create": createRole,
  "roles.update": updateRole,
  "roles.delete": deleteRole,
} satisfies Partial<Routes>;
