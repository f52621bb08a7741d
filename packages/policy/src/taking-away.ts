// Nothing may stand in the way of these changes. Each can be made only so often before something has to be given again.

import type { Action } from "./actions.ts";
import type { Actor } from "./actors.ts";
import { isSelf } from "./actors.ts";
import type { Change } from "./changes.ts";
import type { Module } from "./dependents.ts";
import { rolePolicies } from "./organization.ts";
import type { Role } from "./roles.ts";
import type { Settings } from "./snapshots.ts";

const endings: Action[] = [
  "team.member.removed",
  "team.member.left",
  "team.member.suspended",
  "team.member.banned",
  "request.declined",
  "request.cancelled",
  "invitation.cancelled",
  "invitation.declined",
  "group.deleted",
  "group.member_removed",
  "scim_token.revoked",
  "scim.user_deleted",
  "review.completed",
  "review.deleted",
  "role.deleted",
  "resource.deleted",
  "resource.unassigned",
  "training.cancelled",
  "module.deleted",
  "module.role.revoked",
  "domain.removed",
  "sso.removed",
  "api_key.revoked",
  "webhook.disabled",
  "webhook.deleted",
  "organization.deleted",
];

function isFewer(after: readonly string[], before: readonly string[]): boolean {
  const held = new Set(before);
  return new Set(after).size < held.size && after.every((each) => held.has(each));
}

function isDemotion(from: Role, to: Role | undefined): boolean {
  return to !== undefined && (to.level < from.level || isFewer(to.permissions, from.permissions));
}

function grantsOf(module: Module | null): string[] {
  return module?.roles.flatMap(({ key, actions }) => actions.map((action) => `${key}:${action}`)) ?? [];
}

/** It must loosen nothing, or two such changes could take turns without end. */
function tightens({ before, after }: Change<"organization.updated">): boolean {
  const strictness = ({ rolePolicy }: Partial<Settings>): number =>
    rolePolicy ? rolePolicies.indexOf(rolePolicy) : -1;
  const switches = [after.suspended, after.requireTwoFactor, after.requireApproval, after.requireSso];
  if (switches.includes(false) || strictness(after) < strictness(before)) return false;
  return switches.includes(true) || strictness(after) > strictness(before);
}

function narrows({ before, after }: Change<"role.updated">): boolean {
  if (
    (after.active && !before.active) ||
    !after.permissions.every((permission) => before.permissions.includes(permission))
  )
    return false;
  return after.permissions.length < before.permissions.length || (before.active && !after.active);
}

function lowersGroup({ before, after }: Change<"group.updated">, roles: readonly Role[]): boolean {
  const [from, to] = [before, after].map(({ role }) => roles.find(({ key }) => key === role));
  return from !== undefined && (to === undefined || isDemotion(from, to));
}

function takesAway(change: Change, roles: readonly Role[]): boolean {
  switch (change.action) {
    case "team.role.changed":
      return isDemotion(
        change.target.role,
        roles.find(({ key }) => key === change.after.role),
      );
    case "group.updated":
      return lowersGroup(change, roles);
    case "scim.user_saved":
      return change.before?.active === true && !change.after.active;
    case "scim.group_listed":
      return change.after.added === 0;
    case "role.updated":
      return narrows(change);
    case "module.saved":
      return isFewer(grantsOf(change.after), grantsOf(change.before));
    case "resource.updated":
      return change.after.adminOnly && !change.before.adminOnly;
    case "organization.updated":
      return tightens(change);
    default:
      return endings.includes(change.action);
  }
}

/** A write is judged by the changes of its headline's kind, since the others follow from those. */
export function onlyTakesAway(changes: Change[], roles: readonly Role[]): boolean {
  return changes.every((change) => change.action !== changes[0]?.action || takesAway(change, roles));
}

/** The ids of the other members whom a write demotes, suspends or removes. */
export function losingAccess(actor: Actor, changes: Change[], roles: readonly Role[]): string[] {
  return changes.flatMap((change) => {
    const { action } = change;
    const isOfMember =
      action === "team.role.changed" || action === "team.member.removed" || action === "team.member.suspended";
    return isOfMember && takesAway(change, roles) && !isSelf(actor, change.target) ? [change.target.id] : [];
  });
}
