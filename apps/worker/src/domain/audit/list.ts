import type { Inputs, Outputs } from "@repo/contract";
import { mayReadTrail } from "@repo/policy";
import { and, desc, eq, inArray, lt, type SQL } from "drizzle-orm";
import * as z from "zod";
import { connect, type Reader } from "../../db/client.ts";
import { auditEntry, productTrailId } from "../../db/schema.ts";
import { type Select, selectAll } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { load, refusedRead } from "../../engine/load.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { matchingEntries } from "./filter.ts";
import { type EntryRow, toEntry } from "./view.ts";

type Input = Omit<Inputs["audit"]["list"], "organizationId">;
type Page = Outputs["audit"]["list"];

function selectPage(db: Reader, organizationId: SQL | string, input: Input): Select<EntryRow[]> {
  const cursor = readCursor(input.cursor, z.object({ seq: z.int() }));
  const wanted = and(cursor && lt(auditEntry.seq, cursor.seq), matchingEntries(organizationId, input));
  // Asked for whole rows, SQLite walks the whole trail by its key. Asked for numbers, it takes the filter's index.
  const page = db
    .select({ seq: auditEntry.seq })
    .from(auditEntry)
    .where(wanted)
    .orderBy(desc(auditEntry.seq))
    .limit(input.limit + 1);
  const onPage = and(eq(auditEntry.organizationId, organizationId), inArray(auditEntry.seq, page));
  return db.select().from(auditEntry).where(onPage).orderBy(desc(auditEntry.seq));
}

function toPage(found: EntryRow[], limit: number): Page {
  const { rows, nextCursor } = cutPage(found, limit, ({ seq }) => ({ seq }));
  return { items: rows.map(toEntry), nextCursor };
}

export async function listEntries(call: Call, input: Inputs["audit"]["list"]): Promise<Page> {
  // Whether a filter names the caller is not known before the load.
  const requires = input.actorId || input.targetId ? undefined : "audit:read";
  const { results, ...context } = await load(call, { ...input, requires }, ({ db, organizationId }) => [
    selectPage(db, organizationId, input),
  ]);
  if (!mayReadTrail(context.actor, input)) throw refusedRead(context);
  return toPage(results[0], input.limit);
}

/** The product's own trail. */
export async function listAccountEntries({ env }: Call, input: Input): Promise<Page> {
  const [found] = await selectAll(env.DB, [selectPage(connect(env.DB), productTrailId, input)]);
  return toPage(found, input.limit);
}
