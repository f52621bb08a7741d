import type { Routes } from "../../engine/routes.ts";
import { changeAll, preview } from "./change-many.ts";
import { changeRole, changeRoleOrOwner } from "./change-role.ts";
import { exportMembers } from "./export.ts";
import { getMember } from "./get.ts";
import { leave } from "./leave.ts";
import { listGroupMembers, listMembers } from "./list.ts";
import { placeMember } from "./place.ts";
import { removeMember } from "./remove.ts";
import { undo } from "./undo.ts";
import { updateMember } from "./update.ts";

export const memberRoutes = {
  "organization.listMembers": listMembers,
  "organization.updateRole": changeRole,
  "organization.leave": leave,
  "groups.listMembers": listGroupMembers,
  "members.get": getMember,
  "members.setRole": changeRoleOrOwner,
  "members.update": updateMember,
  "members.remove": removeMember,
  "imports.exportMembers": exportMembers,
  "product.listMembers": listMembers,
  "product.setMember": placeMember,
  "bulk.preview": preview,
  "bulk.undo": undo,
  "bulk.changeRole": (call, input) => changeAll(call, input, { role: input.role, until: input.until }),
  "bulk.setDepartment": (call, input) => changeAll(call, input, { departmentId: input.departmentId }),
  "bulk.remove": (call, input) => changeAll(call, input, { remove: true }),
} satisfies Partial<Routes>;
