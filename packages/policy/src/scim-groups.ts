import type { PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import { type Decision, headedBy, limitExceeded } from "./decision.ts";
import { decideMoves } from "./group-members.ts";
import type { Group } from "./group-roles.ts";
import { emptyGroup, type GroupState, groupCreated, groupUpdated, isGroupNameTaken } from "./groups.ts";
import type { Member } from "./organization.ts";
import type { ScimUser } from "./scim-users.ts";
import { snapshotGroupName } from "./snapshots.ts";

export interface GroupPush extends GroupState {
  wanted: Pick<Group, "id" | "name" | "externalId">;
  /** The provider's records that enter its list for the group, and those that leave it. */
  added: Pick<ScimUser, "id" | "memberId">[];
  removed: Pick<ScimUser, "id" | "memberId">[];
  /** How many it lists now. */
  listed: number;
  now: Date;
}

/** Makes or changes a group for the identity provider. That never touches its role. */
export function decideGroupPush(context: PolicyContext, push: GroupPush): Decision {
  const { wanted, added, removed, groups, limits } = push;
  const current = groups.find(({ id }) => id === wanted.id);
  const group = { ...(current ?? emptyGroup(wanted.id, wanted.name, push.now)), ...wanted, pushed: true };
  if (isGroupNameTaken(groups, group)) return { refusal: "DUPLICATE_NAME", subjects: [group.name] };
  if (!current && groups.length >= limits.groups) return limitExceeded(limits.groups);
  if (added.length + removed.length > limits.reassigned) return limitExceeded(limits.reassigned);
  if (added.length > 0 && push.listed + added.length - removed.length > limits.groupMembers)
    return limitExceeded(limits.groupMembers);

  const changes: Change[] = [];
  if (!current) changes.push(groupCreated(group));
  else if (group.name !== current.name || group.externalId !== current.externalId)
    changes.push(groupUpdated(current, group));
  if (added.length + removed.length > 0) {
    changes.push({
      action: "scim.group_listed",
      target: null,
      before: null,
      after: { ...snapshotGroupName(group), added: added.length, removed: removed.length },
      unrecorded: { addedIds: added.map(({ id }) => id), removedIds: removed.map(({ id }) => id) },
    });
  }

  const members = new Map(push.members.map((member) => [member.id, member]));
  const membersOf = (records: GroupPush["added"]): Member[] =>
    records.flatMap(({ memberId }) => members.get(memberId ?? "") ?? []);
  const isIn = ({ id }: Member): boolean => push.groupIds.get(id)?.includes(group.id) ?? false;
  const moves = {
    joining: membersOf(added).filter((member) => !isIn(member)),
    leaving: membersOf(removed).filter(isIn),
  };
  const state = { ...push, groups: [...groups.filter((each) => each !== current), group] };
  return headedBy(changes, decideMoves(context, group, moves, state));
}
