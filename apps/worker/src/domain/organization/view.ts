import type { Organization } from "@repo/contract";
import {
  asActor,
  builtInRoles,
  type Change,
  hasOwnersReach,
  holds,
  invitableRoles,
  isSelf,
  mayEditRoles,
  mayEditSettings,
  mayImport,
  mayManageIntegrations,
  mayManageResources,
  mayReadTrail,
  mayReview,
  maySeeAllRequests,
  maySeeInvitations,
  resolveRole,
  rightsOf,
  roleByKey,
} from "@repo/policy";
import type { OrganizationContext } from "../../engine/load.ts";
import type { StoredOrganization } from "../../engine/organization-rows.ts";
import type { Written } from "../../engine/write.ts";
import { configurationOf, type Env } from "../../lib/env.ts";
import type { Overview } from "./facts.ts";

/** An organization as a command left it. It is worked out, not read, so that what was saved cannot be answered with an error. */
export interface OrganizationAfterWrite extends OrganizationContext {
  overview: Overview;
}

export function organizationAfterWrite({
  account,
  changes,
  values,
  ...before
}: Written<{ overview: Overview }>): OrganizationAfterWrite {
  let { organization, actor } = before;
  let { openRequests } = values.overview;
  for (const change of changes) {
    if (change.action === "organization.updated") organization = { ...organization, ...change.after };
    if (change.action === "request.cancelled") openRequests--;
    if (change.action === "team.role.changed" && actor.kind === "member" && isSelf(actor, change.target))
      actor = asActor({ ...actor.member, role: roleByKey(organization.roles, change.after.role) });
  }
  return { account, organization, actor, overview: { ...values.overview, openRequests } };
}

/** A page compares these to learn whether it must fetch the organization again. It is an FNV-1a hash. */
export function revisionOf({ organization, actor }: OrganizationContext, tallies: string): string {
  const state = [
    organization.version,
    organization.ownerCount,
    actor.kind === "member" && actor.member.version,
    tallies,
  ].join();
  return [...state]
    .reduce((hash, letter) => Math.imul(hash ^ letter.charCodeAt(0), 16_777_619) >>> 0, 2_166_136_261)
    .toString(36);
}

/** An organization as the actor sees it, with what they may do in it. */
export function viewOrganization(
  context: OrganizationContext,
  { departments, hasGroups, hasOtherMembers, tallies, openRequests, seatsUsed }: Overview,
): Organization {
  const { organization, actor } = context;
  const own = actor.kind === "member" ? actor.member : undefined;
  return {
    id: organization.id,
    name: organization.name,
    slug: organization.slug,
    rolePolicy: organization.rolePolicy,
    billingContact: organization.billingContact,
    createdAt: organization.createdAt.toISOString(),
    requireApproval: organization.requireApproval,
    requireTwoFactor: organization.requireTwoFactor,
    requireSso: organization.requireSso,
    openRequests: maySeeAllRequests(actor) ? openRequests : Number(own?.hasRequest ?? false),
    departments,
    hasGroups,
    revision: revisionOf(context, tallies),
    seats: organization.seats,
    seatsUsed,
    caller: {
      memberId: own?.id ?? "",
      userId: own?.userId ?? "",
      role: own?.role.key ?? "",
      isRoleTemporary: Boolean(own?.temporary),
      isSoleOwner: own?.role.key === "owner" && organization.ownerCount === 1 && hasOtherMembers,
      permissions: rightsOf(actor).permissions,
      invitableRoles: invitableRoles(context).map(({ key }) => key),
      can: {
        readTrail: mayReadTrail(actor),
        manageIntegrations: mayManageIntegrations(actor),
        seeInvitations: maySeeInvitations(actor),
        review: mayReview(actor),
        editSettings: mayEditSettings(actor),
        editRoles: mayEditRoles(actor),
        seeResources: holds(actor, "resource:read"),
        manageResources: mayManageResources(actor),
        changeMembers: holds(actor, "member:update"),
        import: mayImport(context),
        manageOwnership: hasOwnersReach(actor),
      },
    },
  };
}

/** An organization as the write that created it left it. */
export function newOrganization(env: Env, id: string, changes: Change[], createdAt: Date): StoredOrganization {
  const created = changes.find((change) => change.action === "organization.created");
  if (!created) throw new Error("The write created no organization.");
  const { roleIds, ...settings } = created.after;
  const productPermissions = configurationOf(env).permissions;
  const roles = Object.entries(builtInRoles).map(([key, role]) =>
    resolveRole({ ...role, id: roleIds[key] ?? "", key, description: null }, productPermissions),
  );
  const terms = { seats: null, externalId: null, suspended: false, requireSso: false, requiredSso: null };
  return {
    ...terms,
    ...settings,
    id,
    createdAt,
    roles,
    productPermissions,
    deletedAt: null,
    version: 1,
    ownerCount: 1,
    lastSeq: changes.length,
    hasLapsed: 0,
  };
}
