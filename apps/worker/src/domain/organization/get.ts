import type { Organization } from "@repo/contract";
import {
  holds,
  invitableRoles,
  isOwner,
  mayEditRoles,
  mayEditSettings,
  mayImport,
  mayManageIntegrations,
  mayManageResources,
  mayReadTrail,
  maySeeAllRequests,
  maySeeInvitations,
} from "@repo/policy";
import { sql } from "drizzle-orm";
import { now } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { valueFact } from "../../engine/fact.ts";
import { read } from "../../engine/read.ts";
import { departments } from "../department/facts.ts";

/** An organization as the caller sees it, with what they may do in it. */
export async function readOrganization(call: Call, input: { organizationId: string }): Promise<Organization> {
  const { values, ...context } = await read(call, input, {
    departments: departments(),
    requests: valueFact(
      ({ organizationId }) =>
        sql`(select count(*) from role_request where organization_id = ${organizationId} and expires_at > ${now})`,
      Number,
    ),
  });
  const { organization, caller } = context;
  const { id, name, slug, rolePolicy, billingContact, createdAt } = organization;
  return {
    id,
    name,
    slug,
    rolePolicy,
    billingContact,
    createdAt: createdAt.toISOString(),
    requireApproval: organization.requireApproval,
    openRequests: maySeeAllRequests(caller) ? values.requests : Number(caller.hasRequest),
    departments: values.departments,
    caller: {
      memberId: caller.id,
      userId: caller.userId,
      role: caller.role.key,
      permissions: caller.role.permissions,
      invitableRoles: invitableRoles(context).map(({ key }) => key),
      can: {
        readTrail: mayReadTrail(caller),
        manageIntegrations: mayManageIntegrations(caller),
        seeInvitations: maySeeInvitations(caller),
        editSettings: mayEditSettings(caller),
        editRoles: mayEditRoles(caller),
        seeResources: holds(caller, "resource:read"),
        manageResources: mayManageResources(caller),
        changeMembers: holds(caller, "member:update"),
        import: mayImport(context),
        manageOwnership: isOwner(caller),
      },
    },
  };
}
