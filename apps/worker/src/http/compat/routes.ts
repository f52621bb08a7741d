import type { Routes } from "../../engine/routes.ts";
import { assignGlobalRole, getRoles, removeGlobalRole } from "./global-roles.ts";
import { removeTeamMember, updateTeamMember } from "./team-members.ts";

export const compatRoutes = {
  "teamMembers.update": updateTeamMember,
  "teamMembers.remove": removeTeamMember,
  "globalRoles.assign": assignGlobalRole,
  "globalRoles.remove": removeGlobalRole,
  "globalRoles.get": getRoles,
} satisfies Partial<Routes>;
