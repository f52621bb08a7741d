import type { Organization } from "@repo/contract";
import {
  hasOwnersReach,
  holds,
  invitableRoles,
  mayEditRoles,
  mayEditSettings,
  mayImport,
  mayManageIntegrations,
  mayManageResources,
  mayReadTrail,
  maySeeAllRequests,
  maySeeInvitations,
  rightsOf,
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
  const { organization, actor } = context;
  const own = actor.kind === "member" ? actor.member : undefined;
  const { id, name, slug, rolePolicy, billingContact, createdAt } = organization;
  return {
    id,
    name,
    slug,
    rolePolicy,
    billingContact,
    createdAt: createdAt.toISOString(),
    requireApproval: organization.requireApproval,
    openRequests: maySeeAllRequests(actor) ? values.requests : Number(own?.hasRequest ?? false),
    departments: values.departments,
    caller: {
      memberId: own?.id ?? "",
      userId: own?.userId ?? "",
      role: own?.role.key ?? "",
      permissions: rightsOf(actor).permissions,
      invitableRoles: invitableRoles(context).map(({ key }) => key),
      can: {
        readTrail: mayReadTrail(actor),
        manageIntegrations: mayManageIntegrations(actor),
        seeInvitations: maySeeInvitations(actor),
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
