// A temporary admin leaves nothing behind for when a term is over: not for themselves, and not for another
// admin, who could return the favour. Each check here is false for any other actor.

import { type Actor, isSelf } from "./actors.ts";
import { effectivePermissions } from "./check.ts";
import type { Assignment, Module, ModuleGrant, Resource, Webhook } from "./dependents.ts";
import type { Member } from "./organization.ts";
import { endOf, lastingRole, type RoleTerm } from "./role-terms.ts";
import { isAdministrative, permissionsBeyond, type Role } from "./roles.ts";

function isTemporaryAdmin(member: RoleTerm): boolean {
  return member.temporary !== null && isAdministrative(member.role);
}

export function actsAsTemporaryAdmin(actor: Actor): boolean {
  return actor.kind === "member" && isTemporaryAdmin(actor.member);
}

function holdsMore(role: Role, than: Role): boolean {
  return permissionsBeyond(than, role.permissions).length > 0;
}

export function leavesBetterRole(actor: Actor, target: Member, wanted: RoleTerm): boolean {
  const afterTerm = endOf(wanted) > endOf(target) ? [wanted.role, lastingRole(wanted)] : [lastingRole(wanted)];
  return (
    actsAsTemporaryAdmin(actor) &&
    isTemporaryAdmin(target) &&
    afterTerm.some((role) => holdsMore(role, lastingRole(target)))
  );
}

export function leavesWiderRole(actor: Actor, temporaryAdmins: Member[], before: Role, after: Role): boolean {
  const comesBack = temporaryAdmins.some((admin) => lastingRole(admin).key === before.key);
  return actsAsTemporaryAdmin(actor) && comesBack && holdsMore(after, before);
}

export function leavesAdminRestored(actor: Actor, target: Member): boolean {
  return actsAsTemporaryAdmin(actor) && [target.role, lastingRole(target)].some(isAdministrative);
}

function actionsOf(module: Module, { role }: Pick<ModuleGrant, "role">): string[] {
  return module.roles.find(({ key }) => key === role)?.actions ?? [];
}

type Grant = Pick<ModuleGrant, "role" | "resourceIds">;

function isWithinGrant(module: Module, wanted: Grant, held: Grant): boolean {
  const isWithinScope =
    held.resourceIds === null || (wanted.resourceIds?.every((id) => held.resourceIds?.includes(id)) ?? false);
  return isWithinScope && actionsOf(module, wanted).every((action) => actionsOf(module, held).includes(action));
}

export function leavesModuleRole(
  actor: Actor,
  target: Member,
  module: Module,
  held: Grant | undefined,
  wanted: Grant,
): boolean {
  return actsAsTemporaryAdmin(actor) && isTemporaryAdmin(target) && !(held && isWithinGrant(module, wanted, held));
}

/** The module's permissions that someone has by their lasting role and their module role, on any resource. */
function lastingPermissions(member: Member, grants: ModuleGrant[], module: Module | undefined): string[] {
  const subject = {
    member: { role: lastingRole(member), suspended: false },
    assignments: [],
    grants: grants.filter(({ holder }) => holder.userId === member.userId),
  };
  return effectivePermissions(subject, { productPermissions: [], modules: module ? [module] : [] }).map(
    ({ permission }) => permission,
  );
}

export function leavesWiderModule(
  actor: Actor,
  temporary: { admins: Member[]; grants: ModuleGrant[] },
  before: Module | undefined,
  after: Module | undefined,
): boolean {
  function gains(admin: Member): boolean {
    const held = lastingPermissions(admin, temporary.grants, before);
    return lastingPermissions(admin, temporary.grants, after).some((permission) => !held.includes(permission));
  }
  return actsAsTemporaryAdmin(actor) && temporary.admins.some(gains);
}

/** An admin-only assignment goes with the role, but completed training is a record and stays. */
export function leavesAssignment(actor: Actor, target: Member, resource: Resource, completed: boolean): boolean {
  return actsAsTemporaryAdmin(actor) && isTemporaryAdmin(target) && (completed || !resource.adminOnly);
}

/** `theirs` are the temporary admins' assignments to it. */
export function leavesResourceOpen(actor: Actor, theirs: Assignment[], before: Resource, after: Resource): boolean {
  const isHeld = theirs.some(({ status }) => status !== "cancelled");
  return actsAsTemporaryAdmin(actor) && isHeld && before.adminOnly && !after.adminOnly;
}

/** Their own endpoints stop with their term. With another's secret they could go on signing events for it. */
export function leavesKnownSecret(actor: Actor, webhook: Webhook): boolean {
  return actsAsTemporaryAdmin(actor) && !isSelf(actor, webhook);
}
