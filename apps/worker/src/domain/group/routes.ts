import type { Routes } from "../../engine/routes.ts";
import { changeGroups, previewGroupChange, updateGroup } from "./change.ts";
import { createGroup } from "./create.ts";
import { listGroups } from "./list.ts";

export const groupRoutes = {
  "groups.list": listGroups,
  "groups.create": createGroup,
  "groups.update": updateGroup,
  "groups.preview": previewGroupChange,
  "groups.delete": (call, input) => changeGroups(call, input, { groupId: input.groupId, delete: true }),
  "groups.addMember": (call, input) => changeGroups(call, input, { groupId: input.groupId, add: [input.userId] }),
  "groups.addMembers": (call, input) => changeGroups(call, input, { groupId: input.groupId, add: input.userIds }),
  "groups.removeMember": (call, input) => changeGroups(call, input, { groupId: input.groupId, remove: [input.userId] }),
  "groups.reorder": (call, input) => changeGroups(call, input, { order: input.groupIds }),
} satisfies Partial<Routes>;
