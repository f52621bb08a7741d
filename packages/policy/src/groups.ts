import { holds, type PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import { type Decision, headedBy, limitExceeded, type Refused } from "./decision.ts";
import {
  decideSettlingAll,
  type Group,
  type GroupedMembers,
  includesOwnRole,
  orderedRoleGroups,
  refuseGroupRole,
} from "./group-roles.ts";
import { isSameName } from "./names.ts";
import { findActiveRole } from "./organization.ts";
import { mayManage, refuseGiving } from "./reach.ts";
import { snapshotGroup, snapshotGroupName } from "./snapshots.ts";

export interface GroupLimits {
  groups: number;
  roleGroups: number;
  groupMembers: number;
  /** The most members that one write judges. */
  reassigned: number;
}

/** Every group, and the people whom the change may concern: at most one more than `limits.reassigned`. */
export interface GroupState extends GroupedMembers {
  groups: Group[];
  limits: GroupLimits;
}

export interface GroupEdit {
  name?: string | undefined;
  /** Null takes it away. */
  role?: string | readonly string[] | null | undefined;
}

export function mayManageGroups({ actor }: Pick<PolicyContext, "actor">): boolean {
  return holds(actor, "member:update");
}

/** A pushed group may share its name with one that was made here, so that neither stands in the other's way. */
export function isGroupNameTaken(groups: readonly Group[], { id, name, pushed }: Group): boolean {
  return groups.some((other) => other.id !== id && other.pushed === pushed && isSameName(other.name, name));
}

function withEdit(
  context: PolicyContext,
  group: Group,
  edit: GroupEdit,
  { groups, limits }: Pick<GroupState, "groups" | "limits">,
): Group | Refused {
  const name = edit.name ?? group.name;
  if (name !== group.name && group.pushed) return { refusal: "MANAGED_BY_PROVIDER" };
  if (isGroupNameTaken(groups, { ...group, name })) return { refusal: "DUPLICATE_NAME", subjects: [name] };
  if (edit.role === undefined || edit.role === (group.role?.key ?? null)) return { ...group, name };

  const role = edit.role === null ? null : findActiveRole(context.organization, edit.role);
  if (role === undefined) return { refusal: "INVALID_ROLE" };
  const refusal = refuseGroupRole(context, group, role);
  if (refusal) return { refusal };
  if (!group.role && orderedRoleGroups(groups).length >= limits.roleGroups) return limitExceeded(limits.roleGroups);
  return { ...group, name, role, position: role && group.position };
}

export function emptyGroup(id: string, name: string, createdAt: Date): Group {
  return { id, name, role: null, position: null, pushed: false, externalId: null, createdAt, memberCount: 0 };
}

export function groupCreated(group: Group): Change {
  return { action: "group.created", target: null, before: null, after: snapshotGroup(group) };
}

export function groupUpdated(before: Group, after: Group): Change {
  return { action: "group.updated", target: null, before: snapshotGroup(before), after: snapshotGroup(after) };
}

export function decideNewGroup(
  context: PolicyContext,
  empty: Group,
  role: GroupEdit["role"],
  state: Pick<GroupState, "groups" | "limits">,
): Decision {
  if (!mayManageGroups(context)) return { refusal: "FORBIDDEN" };
  const group = withEdit(context, empty, { role }, state);
  if ("refusal" in group) return group;
  return state.groups.length >= state.limits.groups
    ? limitExceeded(state.limits.groups)
    : { changes: [groupCreated(group)] };
}

/** `state` has the group's members if the edit names a role. */
export function decideGroupEdit(context: PolicyContext, groupId: string, edit: GroupEdit, state: GroupState): Decision {
  if (!mayManageGroups(context)) return { refusal: "FORBIDDEN" };
  const current = state.groups.find(({ id }) => id === groupId);
  if (!current) return { refusal: "GROUP_NOT_FOUND" };
  const group = withEdit(context, current, edit, state);
  if ("refusal" in group) return group;
  if (group.role === current.role)
    return { changes: group.name === current.name ? [] : [groupUpdated(current, group)] };

  if (group.role && includesOwnRole(context, state.members)) return { refusal: "SELF_CHANGE" };
  if (state.members.length > state.limits.reassigned) return limitExceeded(state.limits.reassigned);
  const groups = state.groups.map((each) => (each === current ? group : each));
  return headedBy([groupUpdated(current, group)], decideSettlingAll(context, groups, state));
}

/** `state` has those for whom the group comes first. */
export function decideGroupDeletion(context: PolicyContext, groupId: string, state: GroupState): Decision {
  if (!mayManageGroups(context)) return { refusal: "FORBIDDEN" };
  const group = state.groups.find(({ id }) => id === groupId);
  if (!group) return { refusal: "GROUP_NOT_FOUND" };
  const refusal = group.role || group.pushed ? refuseGroupRole(context, group, null) : undefined;
  if (refusal) return { refusal };
  if (state.members.length > state.limits.reassigned) return limitExceeded(state.limits.reassigned);
  return headedBy(
    [{ action: "group.deleted", target: null, before: snapshotGroup(group), after: null }],
    decideSettlingAll(
      context,
      state.groups.filter((each) => each !== group),
      state,
    ),
  );
}

/** No ids means the default order. `state` has those who are in several groups with a role. */
export function decideGroupOrder(context: PolicyContext, groupIds: readonly string[], state: GroupState): Decision {
  if (!mayManage(context, "member:update")) return { refusal: "FORBIDDEN" };
  const current = orderedRoleGroups(state.groups);
  const byHand = groupIds.length > 0;
  if (byHand && (groupIds.length !== current.length || !current.every(({ id }) => groupIds.includes(id))))
    return { refusal: "GROUPS_CHANGED" };

  const wanted = orderedRoleGroups(
    current.map((group) => ({ ...group, position: byHand ? groupIds.indexOf(group.id) : null })),
  );
  const moved = wanted.filter(({ id }, place) => current[place]?.id !== id);
  if (moved.length === 0 && (byHand || current.every(({ position }) => position === null))) return { changes: [] };
  // The order also decides for whoever joins later.
  const refusal = moved.map(({ role }) => refuseGiving(context, role)).find(Boolean);
  if (refusal) return { refusal };
  if (state.members.length > state.limits.reassigned) return limitExceeded(state.limits.reassigned);

  const before = { groups: current.map(snapshotGroupName) };
  const after = { groups: wanted.map(snapshotGroupName), byHand };
  return headedBy(
    [{ action: "group.reordered", target: null, before, after }],
    decideSettlingAll(context, wanted, state),
  );
}
