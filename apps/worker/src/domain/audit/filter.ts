import type { Inputs } from "@repo/contract";
import { and, eq, gte, lte, type SQL, sql } from "drizzle-orm";
import { auditEntry } from "../../db/schema.ts";
import { invalidInput } from "../../lib/errors.ts";

export type EntryFilter = Pick<Inputs["audit"]["list"], "action" | "actorId" | "targetId" | "from" | "to">;

/** The last entry made at or before a moment. A bare date means the end of that day in UTC. */
export function lastSeqBy(organizationId: SQL | string, moment: string): SQL {
  return sql`(select seq from audit_entry where organization_id = ${organizationId} and at <= ${endOf(moment)} order by at desc, seq desc limit 1)`;
}

function firstSeqFrom(organizationId: SQL | string, moment: string): SQL {
  return sql`(select seq from audit_entry where organization_id = ${organizationId} and at >= ${Date.parse(moment)} order by at, seq limit 1)`;
}

export function endOf(moment: string): number {
  return Date.parse(moment.includes("T") ? moment : `${moment}T23:59:59.999Z`);
}

/** Time rises with `seq`, so a span of time is a span of `seq` and combines with any index. */
export function matchingEntries(organizationId: SQL | string, filter: EntryFilter): SQL | undefined {
  const { action, actorId, targetId, from, to } = filter;
  if (from && to && Date.parse(from) > endOf(to)) throw invalidInput({ field: "from", message: "Is later than to" });
  return and(
    eq(auditEntry.organizationId, organizationId),
    action ? eq(auditEntry.action, action) : undefined,
    actorId ? eq(auditEntry.actorId, actorId) : undefined,
    targetId ? eq(auditEntry.targetId, targetId) : undefined,
    from ? gte(auditEntry.seq, firstSeqFrom(organizationId, from)) : undefined,
    to ? lte(auditEntry.seq, lastSeqBy(organizationId, to)) : undefined,
  );
}
