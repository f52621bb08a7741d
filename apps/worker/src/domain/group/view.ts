import type { GroupView } from "@repo/contract";
import {
  type Change,
  type Group,
  mayManageGroups,
  type PolicyContext,
  refuseEditingMembers,
  refuseGroupRole,
} from "@repo/policy";

export function viewGroup(context: PolicyContext, group: Group): GroupView {
  const { id, name, role, memberCount, pushed } = group;
  const mayChangeRole = !refuseGroupRole(context, group, null);
  return {
    id,
    name,
    memberCount,
    pushed,
    role: role?.key ?? null,
    roleLabel: role?.label ?? null,
    createdAt: group.createdAt.toISOString(),
    can: {
      rename: mayManageGroups(context) && !pushed,
      changeRole: mayChangeRole,
      addMembers: !refuseEditingMembers(context, group, "in"),
      removeMembers: !refuseEditingMembers(context, group, "out"),
      delete: role || pushed ? mayChangeRole : mayManageGroups(context),
    },
  };
}

export function countRoleChanges(changes: Change[]): number {
  return changes.filter(({ action }) => action === "team.role.changed").length;
}
