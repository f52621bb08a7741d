// Which group sets a member's role, and what happens to them when that changes.

import { hasOwnersReach, isSelf, type PolicyContext } from "./actors.ts";
import { decideForAll } from "./all-or-none.ts";
import { type Change, requestClosed, roleSourceSet } from "./changes.ts";
import type { Decision } from "./decision.ts";
import { type MemberDependents, noDependents } from "./dependents.ts";
import { isOwner, type Member, type RoleGroup } from "./organization.ts";
import { isWithinReach, mayManage, refuseGiving } from "./reach.ts";
import type { Refusal } from "./refusals.ts";
import { decideRoleChange, requestsAbout } from "./role-change.ts";
import { lastingRole } from "./role-terms.ts";
import type { Role } from "./roles.ts";
import { snapshotGroupName } from "./snapshots.ts";

export interface Group {
  id: string;
  name: string;
  /** Never `owner`. */
  role: Role | null;
  /** Its place in an order that was made by hand. */
  position: number | null;
  /** Whether the identity provider sets its name and members. */
  pushed: boolean;
  externalId: string | null;
  createdAt: Date;
  memberCount: number;
}

/** By key alone, so that editing a role never changes which group comes first. */
function rankOf(role: Role): number {
  return role.level * 2 - Number(role.key === "member");
}

/** The groups that carry a role, in the organization's order: those placed by hand, then the highest role, then the oldest. */
export function orderedRoleGroups(groups: readonly Group[]): (Group & RoleGroup)[] {
  const place = ({ position }: Group): number => position ?? Number.MAX_SAFE_INTEGER;
  return groups
    .filter((group): group is Group & RoleGroup => group.role !== null)
    .sort(
      (one, other) =>
        place(one) - place(other) ||
        rankOf(other.role) - rankOf(one.role) ||
        one.createdAt.getTime() - other.createdAt.getTime() ||
        (one.id < other.id ? -1 : 1),
    );
}

export function firstAmong(ordered: readonly RoleGroup[], groupIds: readonly string[]): RoleGroup | null {
  return ordered.find(({ id }) => groupIds.includes(id)) ?? null;
}

/** Makes a role change's entry say which group set the old role, and which sets the new. */
export function namingGroups(changes: Change[], from: RoleGroup | null, to: RoleGroup | null): Change[] {
  return changes.map((change) =>
    change.action === "team.role.changed"
      ? {
          ...change,
          before: { ...change.before, ...(from && snapshotGroupName(from)) },
          after: { ...change.after, ...(to && snapshotGroupName(to)) },
        }
      : change,
  );
}

/** The people whom a change to groups may concern. */
export interface GroupedMembers {
  members: Member[];
  /** By member id: the ids of their groups, at least of those that carry a role. */
  groupIds: Map<string, string[]>;
  /** By user id. */
  dependents: Map<string, MemberDependents>;
}

/**
 * Gives a member the role of the group that now comes first for them, or their own again. It is judged as that role
 * change would be. A temporary role ends, and the one that it would have given way to is their own.
 */
export function decideSettling(
  context: PolicyContext,
  target: Member,
  first: RoleGroup | null,
  dependents: MemberDependents,
  ownRole: Role = target.ownRole ?? lastingRole(target),
): Decision {
  if (!first && !target.group) return { changes: [] };
  const kept = first && !isOwner(target) ? ownRole : null;
  const isSameSource = first?.id === target.group?.id && kept?.key === target.ownRole?.key;
  const source = isSameSource ? [] : [roleSourceSet(target.id, first, kept)];
  if (isOwner(target)) return { changes: source };

  const role = first?.role ?? ownRole;
  const asked = requestsAbout(target, dependents);
  const withdrawn = asked.map((request) => requestClosed("request.cancelled", request));
  if (role.key === target.role.key && !target.temporary) return { changes: [...withdrawn, ...source] };

  // An admin can decide an open request first. A provider cannot.
  const overrides = context.actor.kind === "scim";
  const requests = dependents.requests.filter((request) => !overrides || !asked.includes(request));
  const decision = decideRoleChange(
    context,
    { ...target, group: null },
    role.key,
    { ...dependents, requests },
    { isOwnRoleBack: !first },
  );
  if (decision.refusal) return decision;
  return {
    changes: [...namingGroups(decision.changes, target.group, first), ...(overrides ? withdrawn : []), ...source],
  };
}

/** All of them or none. `groupIdsAfter` gives each one's groups as they will be. */
export function decideSettlingAll(
  context: PolicyContext,
  groups: readonly Group[],
  { members, groupIds, dependents }: GroupedMembers,
  groupIdsAfter: (held: string[], member: Member) => string[] = (held) => held,
): Decision {
  const ordered = orderedRoleGroups(groups);
  return decideForAll(
    members.map((member) => {
      const first = firstAmong(ordered, groupIdsAfter(groupIds.get(member.id) ?? [], member));
      const decision = decideSettling(context, member, first, dependents.get(member.userId) ?? noDependents);
      return { memberId: member.id, person: member, decision };
    }),
  );
}

/** Whether the actor may decide what a group's members hold. It is asked even of an empty group, since people join later. */
export function refuseGroupRole(context: PolicyContext, group: Group, role: Role | null): Refusal | undefined {
  if (!mayManage(context, "member:update") || (group.pushed && !hasOwnersReach(context.actor))) return "FORBIDDEN";
  if (group.role && !isWithinReach(context, group.role)) return "ROLE_ABOVE_YOURS";
  return role ? refuseGiving(context, role) : undefined;
}

/** Or someone who is an admin through one group could arrange to stay one without it. */
export function includesOwnRole({ actor }: PolicyContext, members: readonly Member[]): boolean {
  return members.some((member) => isSelf(actor, member) && !isOwner(member));
}
