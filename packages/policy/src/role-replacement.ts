import { findMaker, type PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import { ownRoleSet } from "./changes.ts";
import { type Decision, limitExceeded } from "./decision.ts";
import { noDependents, type RoleRequest } from "./dependents.ts";
import {
  decideSettling,
  firstAmong,
  type Group,
  includesOwnRole,
  orderedRoleGroups,
  refuseGroupRole,
} from "./group-roles.ts";
import { groupUpdated } from "./groups.ts";
import { invitationCancelled, senderMayGrant } from "./invitations.ts";
import { findActiveRole, type Invitation, type Member, roleByKey } from "./organization.ts";
import { mayManage, refuseGiving } from "./reach.ts";
import { decideRoleChange } from "./role-change.ts";
import { permissionsBeyond, type Role } from "./roles.ts";
import { snapshotInvitation, snapshotRequest } from "./snapshots.ts";

export interface RoleUse {
  key: string;
  replacement: string | undefined;
  groups: Group[];
  /** By member id, for the holders. */
  groupIds: Map<string, string[]>;
  /** Who holds it, may come back to it, or is in a group that carries it. Loaded only when the role is to go; at most `limit` + 1. */
  holders: Member[];
  /** The unanswered invitations with this role, and who may have sent them. */
  invitations: Invitation[];
  /** Every open request. */
  requests: RoleRequest[];
  administrators: Member[];
  temporaryAdmins: Member[];
  limit: number;
}

/** Gives the groups that carry a role its replacement, and moves the holders whose role some group sets. */
function moveGroupsOffRole(context: PolicyContext, { key, groups, groupIds, holders }: RoleUse, role: Role): Decision {
  const carrying = groups.filter((group) => group.role?.key === key);
  const grouped = holders.filter(({ group }) => group);
  const comesBack = grouped.some(({ ownRole }) => ownRole?.key === key);
  const refusal =
    carrying.map((group) => refuseGroupRole(context, group, role)).find(Boolean) ??
    (comesBack && refuseGiving(context, role));
  if (refusal) return { refusal };
  const isWider = permissionsBeyond(roleByKey(context.organization.roles, key), role.permissions).length > 0;
  if (isWider && includesOwnRole(context, grouped)) return { refusal: "SELF_CHANGE" };

  const ordered = orderedRoleGroups(groups.map((group) => (carrying.includes(group) ? { ...group, role } : group)));
  const changes = carrying.map((group) => groupUpdated(group, { ...group, role }));
  for (const holder of grouped) {
    const first = firstAmong(ordered, groupIds.get(holder.id) ?? []);
    // Nobody loses Admin here, since no other role overtakes it, and nobody in a group has a request open.
    const decision = decideSettling(
      context,
      holder,
      first,
      noDependents,
      holder.ownRole?.key === key ? role : undefined,
    );
    if (decision.refusal) return { ...decision, subjects: [holder.name] };
    changes.push(...decision.changes, ...(holder.ownRole?.key === key ? [ownRoleSet(holder, role)] : []));
  }
  return { changes };
}

/** Moves everyone off a role that is going. Each holder is judged as a role change would be. */
export function moveOffRole(context: PolicyContext, use: RoleUse): Decision {
  const { key, replacement, holders, invitations, requests, administrators, limit } = use;
  const isCarried = use.groups.some((group) => group.role?.key === key);
  const asking = requests.filter((request) => request.role.key === key);
  if (holders.length + invitations.length + asking.length === 0 && !isCarried) return { changes: [] };
  if (replacement === undefined) return { refusal: "ROLE_IN_USE" };
  const role = replacement === key ? undefined : findActiveRole(context.organization, replacement);
  if (!role) return { refusal: "INVALID_ROLE", subjects: [replacement] };
  if (holders.length > limit) return limitExceeded(limit);
  const ungivable =
    invitations.length > 0 && (mayManage(context, "invitation:create") ? refuseGiving(context, role) : "FORBIDDEN");
  if (ungivable) return { refusal: ungivable };
  if (asking.length > 0 && refuseGiving(context, role) === "ROLE_ABOVE_YOURS") return { refusal: "ROLE_ABOVE_YOURS" };

  const ofGroups = moveGroupsOffRole(context, use, role);
  if (ofGroups.refusal) return ofGroups;
  const { changes } = ofGroups;
  for (const holder of holders.filter(({ group }) => !group)) {
    // Nobody loses Admin here, so of their holdings only requests matter. A temporary role keeps its end time.
    const dependents = { ...noDependents, requests: requests.filter(({ member }) => member.userId === holder.userId) };
    const [held, earlierRole] = holder.role.key === key ? [role, undefined] : [holder.role, role];
    const decision = decideRoleChange(context, holder, held.key, dependents, {
      until: holder.temporary?.until,
      earlierRole,
    });
    if (decision.refusal) return { ...decision, subjects: [holder.name] };
    changes.push(...decision.changes);
  }
  // A holder's own request was cancelled with their role change.
  const holderIds = new Set(holders.map(({ userId }) => userId));
  for (const request of asking.filter(({ member }) => !holderIds.has(member.userId))) {
    changes.push({
      action: "request.changed",
      target: request.member,
      before: snapshotRequest(request),
      after: snapshotRequest({ ...request, role }),
    });
  }
  for (const invitation of invitations) {
    const moved = { ...invitation, role };
    const sender = findMaker(invitation.inviterId, administrators);
    const change: Change = {
      action: "invitation.changed",
      target: null,
      before: snapshotInvitation(invitation),
      after: snapshotInvitation(moved),
    };
    changes.push(senderMayGrant(context.organization, sender, moved) ? change : invitationCancelled(invitation));
  }
  return { changes };
}
