import { type Inputs, limits } from "@repo/contract";
import { decideResourceDeletion } from "@repo/policy";
import { eq, sql } from "drizzle-orm";
import { assignment, moduleGrant } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { grantsWhere } from "../module/facts.ts";
import { assignmentsWhere, oneResource } from "./facts.ts";

const limit = limits.reassigned;

export async function deleteResource(
  call: Call,
  { organizationId, resourceId }: Inputs["resources"]["delete"],
): Promise<void> {
  await write(call, {
    organizationId,
    requires: "resource:manage",
    attempt: { action: "resource.deleted" },
    facts: {
      resource: oneResource(resourceId),
      assignments: assignmentsWhere(() => eq(assignment.resourceId, resourceId), limit + 1),
      grants: grantsWhere(
        () => sql`${resourceId} in (select value from json_each(${moduleGrant.resourceIds}))`,
        limit + 1,
      ),
    },
    decide: (context, values) => decideResourceDeletion(context, { ...values, limit }),
  });
}
