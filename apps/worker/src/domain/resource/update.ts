import { type Inputs, limits } from "@repo/contract";
import { administrativeRoleKeys, decideResourceEdit, type Resource } from "@repo/policy";
import { and, eq, inArray, sql } from "drizzle-orm";
import { assignment } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { type Condition, constantFact, valueFact } from "../../engine/fact.ts";
import { write } from "../../engine/write.ts";
import { temporaryAdminIds } from "../member/facts.ts";
import { assignmentsWhere, oneResource } from "./facts.ts";

export async function updateResource(
  call: Call,
  { organizationId, resourceId, ...wanted }: Inputs["resources"]["update"],
): Promise<Resource> {
  const heldBelowAdmin = and(
    eq(assignment.resourceId, resourceId),
    inArray(assignment.status, ["active", "pending"]),
    sql`(select role from member where user_id = assignment.user_id and organization_id = assignment.organization_id) not in ${administrativeRoleKeys}`,
  );
  const heldByTemporaryAdmin: Condition = (scope) =>
    and(eq(assignment.resourceId, resourceId), inArray(assignment.userId, temporaryAdminIds(scope)));
  const { values, changes } = await write(call, {
    organizationId,
    requires: "resource:manage",
    attempt: { action: "resource.updated" },
    facts: {
      current: oneResource(resourceId),
      seatsTaken: valueFact(() => sql`(select assigned from resource where id = ${resourceId})`, Number),
      ofTemporaryAdmins: wanted.adminOnly === false ? assignmentsWhere(heldByTemporaryAdmin) : constantFact([]),
      unqualified: wanted.adminOnly ? assignmentsWhere(() => heldBelowAdmin, limits.reassigned + 1) : constantFact([]),
    },
    decide: (context, loaded) => decideResourceEdit(context, { ...loaded, wanted, limit: limits.reassigned }),
  });
  const after = changes.find((change) => change.action === "resource.updated")?.after;
  return after ? { ...after, id: resourceId, name: after.resource } : (values.current as Resource);
}
