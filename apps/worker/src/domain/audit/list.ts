import type { Inputs, Outputs } from "@repo/contract";
import { mayReadTrail } from "@repo/policy";
import { and, desc, eq, inArray, lt } from "drizzle-orm";
import * as z from "zod";
import { auditEntry } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { load, refusedRead } from "../../engine/load.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { matchingEntries } from "./filter.ts";
import { toEntry } from "./view.ts";

export async function listEntries(call: Call, input: Inputs["audit"]["list"]): Promise<Outputs["audit"]["list"]> {
  const cursor = readCursor(input.cursor, z.object({ seq: z.int() }));
  // Whether a filter names the caller is not known before the load.
  const requires = input.actorId || input.targetId ? undefined : "audit:read";
  const { results, ...context } = await load(call, { ...input, requires }, ({ db, organizationId }) => {
    const wanted = and(cursor && lt(auditEntry.seq, cursor.seq), matchingEntries(organizationId, input));
    // Asked for whole rows, SQLite walks the whole trail by its key. Asked for numbers, it takes the filter's index.
    const page = db
      .select({ seq: auditEntry.seq })
      .from(auditEntry)
      .where(wanted)
      .orderBy(desc(auditEntry.seq))
      .limit(input.limit + 1);
    const onPage = and(eq(auditEntry.organizationId, organizationId), inArray(auditEntry.seq, page));
    return [db.select().from(auditEntry).where(onPage).orderBy(desc(auditEntry.seq))];
  });
  if (!mayReadTrail(context.actor, input)) throw refusedRead(context);
  const { rows, nextCursor } = cutPage(results[0], input.limit, ({ seq }) => ({ seq }));
  return { items: rows.map(toEntry), nextCursor };
}
