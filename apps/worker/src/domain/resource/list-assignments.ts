import type { Inputs, Outputs } from "@repo/contract";
import { and, asc, eq, gt } from "drizzle-orm";
import * as z from "zod";
import { assignment } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { read } from "../../engine/read.ts";
import { failure } from "../../lib/errors.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { assignmentsWhere, oneResource } from "./facts.ts";

export async function listAssignments(
  call: Call,
  input: Inputs["resources"]["listAssignments"],
): Promise<Outputs["resources"]["listAssignments"]> {
  const cursor = readCursor(input.cursor, z.tuple([z.string()]));
  const inPage = and(eq(assignment.resourceId, input.resourceId), cursor && gt(assignment.userId, cursor[0]));
  const { values } = await read(
    call,
    { ...input, requires: "resource:manage" },
    {
      found: oneResource(input.resourceId),
      assignments: assignmentsWhere(() => inPage, input.limit + 1, [asc(assignment.userId)]),
    },
  );
  if (!values.found) throw failure("RESOURCE_NOT_FOUND");
  const { rows, nextCursor } = cutPage(values.assignments, input.limit, ({ holder }) => [holder.userId]);
  return { items: rows.map(({ holder, status }) => ({ ...holder, status })), nextCursor };
}
