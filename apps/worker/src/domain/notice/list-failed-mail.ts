import type { Inputs, Outputs } from "@repo/contract";
import { and, desc, eq, getTableColumns, sql } from "drizzle-orm";
import * as z from "zod";
import { auditEntry, delivery } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { load } from "../../engine/load.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { toEntry } from "../audit/view.ts";
import { hasFailed } from "./facts.ts";

export async function listFailedDeliveries(
  call: Call,
  input: Inputs["deliveries"]["listFailed"],
): Promise<Outputs["deliveries"]["listFailed"]> {
  const cursor = readCursor(input.cursor, z.tuple([z.int(), z.string()]));
  const { id, address, people, attempts, error, lastAttemptAt } = delivery;
  const { results } = await load(call, { ...input, requires: "integration:manage" }, ({ db, organizationId }) => [
    db
      .select({ ...getTableColumns(auditEntry), id, address, people, attempts, error, lastAttemptAt })
      .from(delivery)
      .innerJoin(
        auditEntry,
        and(eq(auditEntry.organizationId, delivery.organizationId), eq(auditEntry.seq, delivery.seq)),
      )
      .where(
        and(
          eq(delivery.organizationId, organizationId),
          hasFailed,
          cursor && sql`(${delivery.seq}, ${id}) < (${cursor[0]}, ${cursor[1]})`,
        ),
      )
      .orderBy(desc(delivery.seq), desc(id))
      .limit(input.limit + 1),
  ]);
  const { rows, nextCursor } = cutPage(results[0], input.limit, (row) => [row.seq, row.id]);
  const items = rows.map((row) => ({
    ...row,
    entry: toEntry(row),
    lastAttemptAt: row.lastAttemptAt === null ? null : new Date(row.lastAttemptAt).toISOString(),
  }));
  return { items, nextCursor };
}
