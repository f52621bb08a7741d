import type { Inputs, MemberDetails } from "@repo/contract";
import { catalogueOf, effectivePermissions, maySeeAssignmentsOf, permissionsOf } from "@repo/policy";
import { eq, sql } from "drizzle-orm";
import { assignment, memberGroup, moduleGrant, resource } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { failure } from "../../lib/errors.ts";
import { groupsWhere } from "../group/facts.ts";
import { grantsWhere, modules } from "../module/facts.ts";
import { assignmentsWhere, resourcesWhere } from "../resource/facts.ts";
import { oneMember } from "./facts.ts";
import { viewMember } from "./view.ts";

export async function getMember(call: Call, input: Inputs["members"]["get"]): Promise<MemberDetails> {
  const { userId } = input;
  const { values, ...context } = await read(call, input, {
    member: oneMember({ userId }),
    modules,
    groups: groupsWhere(
      ({ organizationId }) =>
        sql`${memberGroup.id} in (select group_id from group_member where member_id = (select id from member where organization_id = ${organizationId} and user_id = ${userId}))`,
    ),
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
    groups: values.groups.map(({ id, name }) => ({ id, name })),
    moduleRoles: values.grants.map((grant) => ({
      ...grant,
      resources: grant.resourceIds && values.scoped.filter(({ id }) => grant.resourceIds?.includes(id)),
    })),
    assignments: maySeeAssignmentsOf(context.actor, userId) ? assignments : null,
  };
}
