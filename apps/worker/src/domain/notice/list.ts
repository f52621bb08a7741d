import type { Inputs, Outputs } from "@repo/contract";
import { mayReadTrail } from "@repo/policy";
import { and, count, desc, eq, getTableColumns, lt, type SQL } from "drizzle-orm";
import * as z from "zod";
import type { Reader } from "../../db/client.ts";
import { auditEntry, notice } from "../../db/schema.ts";
import type { Select } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { load } from "../../engine/load.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { toEntry } from "../audit/view.ts";
import { isUnread, ownNotices } from "./facts.ts";

/** A notice shows its entry, so someone who may no longer read the trail keeps only those about themselves. */
async function loadVisible<Row>(
  call: Call,
  input: { organizationId: string },
  query: (db: Reader, visible: SQL | undefined) => Select<Row[]>,
): Promise<Row[]> {
  const { actor, results } = await load(call, input, ({ db, ...own }) => [
    query(db, ownNotices(own)),
    query(db, ownNotices(own, eq(notice.personal, true))),
  ]);
  return results[mayReadTrail(actor) ? 0 : 1];
}

export async function listNotices(call: Call, input: Inputs["notices"]["list"]): Promise<Outputs["notices"]["list"]> {
  const cursor = readCursor(input.cursor, z.object({ seq: z.int() }));
  const found = await loadVisible(call, input, (db, visible) =>
    db
      .select({ ...getTableColumns(auditEntry), people: notice.people, read: notice.read })
      .from(notice)
      .innerJoin(auditEntry, and(eq(auditEntry.organizationId, notice.organizationId), eq(auditEntry.seq, notice.seq)))
      .where(and(visible, cursor && lt(notice.seq, cursor.seq)))
      .orderBy(desc(notice.seq))
      .limit(input.limit + 1),
  );
  const { rows, nextCursor } = cutPage(found, input.limit, ({ seq }) => ({ seq }));
  return { items: rows.map((row) => ({ entry: toEntry(row), people: row.people, read: row.read })), nextCursor };
}

export async function countUnread(
  call: Call,
  input: Inputs["notices"]["unread"],
): Promise<Outputs["notices"]["unread"]> {
  const [counted] = await loadVisible(call, input, (db, visible) =>
    db
      .select({ unread: count() })
      .from(db.select({ seq: notice.seq }).from(notice).where(and(visible, isUnread)).limit(100).as("newest")),
  );
  return { unread: counted?.unread ?? 0 };
}
