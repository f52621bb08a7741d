import type { Inputs, MemberDetails } from "@repo/contract";
import { catalogueOf, effectivePermissions, maySeeAssignmentsOf, permissionsOf } from "@repo/policy";
import { eq, sql } from "drizzle-orm";
import { assignment, moduleGrant, resource } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { failure } from "../../lib/errors.ts";
import { grantsWhere, modules } from "../module/facts.ts";
import { assignmentsWhere, resourcesWhere } from "../resource/facts.ts";
import { oneMember } from "./facts.ts";
import { viewMember } from "./view.ts";

export async function getMember(call: Call, input: Inputs["members"]["get"]): Promise<MemberDetails> {
  const { userId } = input;
  const { values, ...context } = await read(call, input, {
    member: oneMember({ userId }),
    modules,
    assignments: assignmentsWhere(() => eq(assignment.userId, userId), -1, [sql`${resource.nameKey}`]),
    grants: grantsWhere(() => eq(moduleGrant.userId, userId)),
    scoped: resourcesWhere(
      ({ organizationId }) =>
        sql`${resource.id} in (select value from module_grant, json_each(resource_ids) where organization_id = ${organizationId} and user_id = ${userId})`,
    ),
  });
  if (!values.member) throw failure("MEMBER_NOT_FOUND");
  const assignments = values.assignments.map(({ resource: { id, kind, name }, status }) => ({
    resourceId: id,
    kind,
    name,
    status,
  }));
  const catalogue = catalogueOf(context.organization, values.modules);
  return {
    ...viewMember(context, values.member),
    permissions: permissionsOf(values, catalogue),
    access: effectivePermissions(values, catalogue),
    moduleRoles: values.grants.map((grant) => ({
      ...grant,
      resources: grant.resourceIds && values.scoped.filter(({ id }) => grant.resourceIds?.includes(id)),
    })),
    assignments: maySeeAssignmentsOf(context.actor, userId) ? assignments : null,
  };
}
