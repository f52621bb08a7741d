import type { Inputs, Outputs } from "@repo/contract";
import { and, desc, eq, getTableColumns, lt, type SQL, sql } from "drizzle-orm";
import * as z from "zod";
import { connect } from "../../db/client.ts";
import { auditEntry, delivery } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import type { Env } from "../../lib/env.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { toEntry } from "../audit/view.ts";
import { findEndpoint } from "./find.ts";
import { organizationIdOf } from "./view.ts";

type Page = Outputs["product"]["listWebhookDeliveries"];

/** Newest first. `position` is a column by which an index has the rows that `where` selects in order. */
export async function readDeliveries(
  env: Env,
  where: SQL | undefined,
  position: SQL<number>,
  input: { cursor?: string | undefined; limit: number },
): Promise<Page> {
  const cursor = readCursor(input.cursor, z.object({ seq: z.int() }));
  const found = await connect(env.DB)
    .select({
      entry: getTableColumns(auditEntry),
      id: delivery.id,
      status: delivery.status,
      attempts: delivery.attemptLog,
      position,
    })
    .from(delivery)
    .innerJoin(
      auditEntry,
      and(eq(auditEntry.organizationId, delivery.organizationId), eq(auditEntry.seq, delivery.seq)),
    )
    .where(and(where, cursor && lt(position, cursor.seq)))
    .orderBy(desc(position))
    .limit(input.limit + 1);
  const { rows, nextCursor } = cutPage(found, input.limit, (row) => ({ seq: row.position }));
  const items = rows.map(({ entry, ...row }) => ({
    ...row,
    organizationId: organizationIdOf(entry.organizationId),
    entry: toEntry(entry),
    attempts: row.attempts ?? [],
  }));
  return { items, nextCursor };
}

export async function listWebhookDeliveries(call: Call, input: Inputs["webhooks"]["listDeliveries"]): Promise<Page> {
  const endpoint = await findEndpoint(call, input);
  return readDeliveries(call.env, eq(delivery.webhookId, endpoint.id), sql`delivery.seq`, input);
}
