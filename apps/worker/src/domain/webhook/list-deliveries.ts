import type { Inputs, Outputs } from "@repo/contract";
import { and, desc, eq, getTableColumns, lt } from "drizzle-orm";
import { z } from "zod";
import { connect } from "../../db/client.ts";
import { auditEntry, delivery } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { toEntry } from "../audit/view.ts";
import { findEndpoint } from "./find.ts";

export async function listWebhookDeliveries(
  call: Call,
  input: Inputs["webhooks"]["listDeliveries"],
): Promise<Outputs["webhooks"]["listDeliveries"]> {
  const cursor = readCursor(input.cursor, z.object({ seq: z.int() }));
  const endpoint = await findEndpoint(call, input);
  const found = await connect(call.env.DB)
    .select({
      entry: getTableColumns(auditEntry),
      id: delivery.id,
      status: delivery.status,
      attempts: delivery.attemptLog,
    })
    .from(delivery)
    .innerJoin(
      auditEntry,
      and(eq(auditEntry.organizationId, delivery.organizationId), eq(auditEntry.seq, delivery.seq)),
    )
    .where(and(eq(delivery.webhookId, endpoint.id), cursor && lt(delivery.seq, cursor.seq)))
    .orderBy(desc(delivery.seq))
    .limit(input.limit + 1);
  const { rows, nextCursor } = cutPage(found, input.limit, ({ entry }) => ({ seq: entry.seq }));
  return {
    items: rows.map((row) => ({ ...row, entry: toEntry(row.entry), attempts: row.attempts ?? [] })),
    nextCursor,
  };
}
