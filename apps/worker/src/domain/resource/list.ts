import type { Inputs, Outputs, Resource } from "@repo/contract";
import { and, eq, isNotNull, type SQL, sql } from "drizzle-orm";
import * as z from "zod";
import { assignment, resource } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { load } from "../../engine/load.ts";
import { refusalFailure } from "../../lib/errors.ts";
import { fold } from "../../lib/fold.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { resourceColumns } from "./facts.ts";

async function findResources(
  call: Call,
  input: { organizationId: string },
  where: SQL | undefined,
  limit: number,
): Promise<(Resource & { nameKey: string })[]> {
  const { results } = await load(call, { ...input, requires: "resource:read" }, ({ db, organizationId, userId }) => [
    db
      .select({ ...resourceColumns, nameKey: resource.nameKey, ownStatus: assignment.status })
      .from(resource)
      .leftJoin(assignment, and(eq(assignment.resourceId, resource.id), eq(assignment.userId, userId)))
      .where(and(eq(resource.organizationId, organizationId), where))
      .orderBy(resource.nameKey, resource.id)
      .limit(limit),
  ]);
  return results[0];
}

export async function listResources(
  call: Call,
  input: Inputs["resources"]["list"],
): Promise<Outputs["resources"]["list"]> {
  const cursor = readCursor(input.cursor, z.tuple([z.string(), z.string()]));
  const search = fold(input.search ?? "");
  const where = and(
    input.kind && eq(resource.kind, input.kind),
    input.assignedTo && isNotNull(assignment.status),
    search ? sql`instr(${resource.nameKey}, ${search})` : undefined,
    cursor && sql`(${resource.nameKey}, ${resource.id}) > (${cursor[0]}, ${cursor[1]})`,
  );
  const { rows, nextCursor } = cutPage(await findResources(call, input, where, input.limit + 1), input.limit, (row) => [
    row.nameKey,
    row.id,
  ]);
  return { items: rows, nextCursor };
}

export async function getResource(call: Call, input: Inputs["resources"]["get"]): Promise<Resource> {
  const [found] = await findResources(call, input, eq(resource.id, input.resourceId), 1);
  if (!found) throw refusalFailure({ refusal: "RESOURCE_NOT_FOUND" });
  return found;
}
