import type { Member as MemberView } from "@repo/contract";
import {
  type Change,
  decideDepartmentChange,
  decideRemoval,
  decideSuspension,
  groupSettingRole,
  isSelf,
  mayGrantModuleRoles,
  mayReadTrail,
  maySeeActivity,
  maySeeAllRequests,
  maySeeTwoFactor,
  noDependents,
  type Organization,
  type Person,
  type PolicyContext,
  type Role,
  roleByKey,
  roleChoices,
} from "@repo/policy";
import type { StoredAccount } from "../../engine/account.ts";
import type { StoredMember } from "../../engine/member-rows.ts";
import { fold } from "../../lib/fold.ts";

/** A command's target as its write left them, without reading again. */
export function targetAfterWrite(
  { values: { target }, changes, at }: { values: { target: StoredMember | undefined }; changes: Change[]; at: Date },
  changed: Partial<StoredMember>,
): StoredMember {
  if (!target) throw new Error("A command succeeded without its target.");
  const updates = changes.filter(({ action }) => /^(team|derived)\./.test(action)).length;
  return updates > 0 ? { ...target, ...changed, version: target.version + updates, updatedAt: at } : target;
}

/** The role that a write has given a member, and where it comes from. It is their group's when an owner steps down. */
export function roleAfterChanges({ roles }: Organization, changes: Change[], memberId: string): Partial<StoredMember> {
  const byKey = (key: string): Role => roleByKey(roles, key);
  const held: Partial<StoredMember> = {};
  for (const change of changes) {
    if (change.action === "derived.role_source" && change.after.memberId === memberId)
      held.ownRole = change.after.ownRole === null ? null : byKey(change.after.ownRole);
    if (change.action === "team.member.added" && change.after.groupId && change.after.group)
      held.group = { id: change.after.groupId, name: change.after.group, role: byKey(change.after.role) };
    if (change.action === "team.member.added") held.role = byKey(change.after.role);
    if (change.action !== "team.role.changed" || change.target.id !== memberId) continue;
    const { role, until, earlier } = change.after;
    held.role = byKey(role);
    held.temporary = until && earlier ? { until: new Date(until), earlierRole: byKey(earlier.role) } : null;
    held.hasRequest = false;
  }
  return held;
}

/** A member as one caller sees them, with what that caller may do. */
export function viewMember(context: PolicyContext, stored: StoredMember): MemberView {
  const { id, userId, name, email, role, department, version, createdAt, updatedAt } = stored;
  const { mayChange, blocked } = roleChoices(context, stored);
  const group = groupSettingRole(stored);
  return {
    id,
    userId,
    name,
    email,
    department,
    version,
    organizationId: stored.organizationId,
    role: role.key,
    roleId: role.id,
    roleLabel: role.label,
    createdAt: createdAt.toISOString(),
    updatedAt: updatedAt.toISOString(),
    lastActiveAt:
      stored.lastActiveAt > 0 && maySeeActivity(context.actor) ? new Date(stored.lastActiveAt).toISOString() : null,
    until: stored.temporary?.until.toISOString() ?? null,
    earlierRole: stored.temporary && {
      key: stored.temporary.earlierRole.key,
      label: stored.temporary.earlierRole.label,
    },
    group: group && { id: group.id, name: group.name },
    ownRole: stored.ownRole && { key: stored.ownRole.key, label: stored.ownRole.label },
    suspended: stored.suspended,
    hasRequest: stored.hasRequest && (isSelf(context.actor, stored) || maySeeAllRequests(context.actor)),
    isSelf: isSelf(context.actor, stored),
    twoFactor: maySeeTwoFactor(context.actor) ? stored.twoFactor : null,
    can: {
      changeRole: mayChange,
      changeDepartment: !decideDepartmentChange(context, stored, null).refusal,
      changeModuleRoles: mayGrantModuleRoles(context.actor),
      suspend: !decideSuspension(context, stored, !stored.suspended, noDependents).refusal,
      // With no proof, since the list offers no removal of owners.
      remove: !decideRemoval(context, stored, noDependents, { proof: "none" }).refusal,
      readHistory: mayReadTrail(context.actor, { targetId: userId }),
    },
    blockedRoles: blocked,
  };
}

/** A member as the write that added them left them. */
export function newMember(
  {
    userId,
    name,
    email,
    image,
    hasAuthenticator,
    hasVerifyingPasskey,
  }: Person & Pick<StoredAccount, "image" | "hasAuthenticator" | "hasVerifyingPasskey">,
  membership: Pick<StoredMember, "id" | "organizationId" | "role" | "createdAt">,
): StoredMember {
  return {
    ...membership,
    userId,
    name,
    email,
    image,
    twoFactor: hasAuthenticator || hasVerifyingPasskey,
    nameKey: fold(name),
    department: null,
    temporary: null,
    group: null,
    ownRole: null,
    banned: false,
    lastActiveAt: 0,
    yieldsUntil: 0,
    suspended: false,
    hasRequest: false,
    roleGrantedAt: null,
    version: 1,
    updatedAt: membership.createdAt,
  };
}
