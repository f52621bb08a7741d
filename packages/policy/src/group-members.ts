import type { PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import { type Decision, headedBy, limitExceeded } from "./decision.ts";
import { decideSettlingAll, type Group, includesOwnRole, refuseGroupRole } from "./group-roles.ts";
import { type GroupState, mayManageGroups } from "./groups.ts";
import type { Member } from "./organization.ts";
import type { Refusal } from "./refusals.ts";
import { snapshotGroupName } from "./snapshots.ts";

export function groupJoined(target: Member, group: Group): Change {
  return { action: "group.member_added", target, before: null, after: snapshotGroupName(group) };
}

export function groupLeft(target: Member, group: Group): Change {
  return { action: "group.member_removed", target, before: snapshotGroupName(group), after: null };
}

/** Moves people into and out of one group, with the role changes that follow. */
export function decideMoves(
  context: PolicyContext,
  group: Group,
  { joining, leaving }: { joining: Member[]; leaving: Member[] },
  state: GroupState,
): Decision {
  const { groupMembers } = state.limits;
  if (joining.length > 0 && group.memberCount + joining.length - leaving.length > groupMembers)
    return limitExceeded(groupMembers);
  const joiners = new Set(joining);
  return headedBy(
    [...joining.map((member) => groupJoined(member, group)), ...leaving.map((member) => groupLeft(member, group))],
    decideSettlingAll(context, state.groups, { ...state, members: [...joining, ...leaving] }, (held, member) =>
      joiners.has(member) ? [...held, group.id] : held.filter((id) => id !== group.id),
    ),
  );
}

/** What is refused whoever is to be added or taken out. */
export function refuseEditingMembers(context: PolicyContext, group: Group, wanted: "in" | "out"): Refusal | undefined {
  if (!mayManageGroups(context)) return "FORBIDDEN";
  if (group.pushed) return "MANAGED_BY_PROVIDER";
  return group.role ? refuseGroupRole(context, group, wanted === "in" ? group.role : null) : undefined;
}

/** By hand. `state` has the members among `userIds`. */
export function decideGroupMembers(
  context: PolicyContext,
  { groupId, userIds, wanted }: { groupId: string; userIds: readonly string[]; wanted: "in" | "out" },
  state: GroupState,
): Decision {
  if (!mayManageGroups(context)) return { refusal: "FORBIDDEN" };
  const group = state.groups.find(({ id }) => id === groupId);
  if (!group) return { refusal: "GROUP_NOT_FOUND" };
  const refusal = refuseEditingMembers(context, group, wanted);
  if (refusal) return { refusal };
  if (state.members.length < new Set(userIds).size) return { refusal: "MEMBER_NOT_FOUND" };

  const isIn = (member: Member): boolean => state.groupIds.get(member.id)?.includes(groupId) ?? false;
  if (wanted === "out") return decideMoves(context, group, { joining: [], leaving: state.members.filter(isIn) }, state);
  const joining = state.members.filter((member) => !isIn(member));
  if (group.role && includesOwnRole(context, joining)) return { refusal: "SELF_CHANGE" };
  return decideMoves(context, group, { joining, leaving: [] }, state);
}
