import { and, gt, lte, type SQL, sql } from "drizzle-orm";
import { auditEntry } from "./audit.ts";

/** An entry can have half a megabyte, so a count alone would not keep a read inside a Worker's memory. */
const stretchBytes = 4_000_000;

/** A condition for the matching entries that follow `afterSeq`: up to `count` of them, and always one. */
export function nextStretch(matching: SQL | undefined, afterSeq: number, count: number): SQL | undefined {
  // SQLite seeks by the first bound that it meets, so ours go before any in the filter.
  const following = gt(auditEntry.seq, afterSeq);
  const lastSeq = sql`(select max(seq) from (
    select seq, sum(bytes) over (order by seq) - bytes bytes_before from (
      select seq, coalesce(octet_length(before), 0) + coalesce(octet_length(after), 0) + coalesce(octet_length(reason), 0) bytes
      from ${auditEntry} where ${and(following, matching)} order by seq limit ${count})
    ) where bytes_before < ${stretchBytes})`;
  return and(following, lte(auditEntry.seq, lastSeq), matching);
}
