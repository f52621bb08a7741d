import { chainNext, chainStart, createSigner, type SignedHead } from "@repo/seal";
import { eq, getTableColumns, sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { auditEntry, auditSeal } from "../db/schema.ts";
import { nextStretch } from "../db/stretch.ts";
import { toEntry } from "../domain/audit/view.ts";
import type { Env } from "../lib/env.ts";

const stretch = 1000;
/** Keeps one call well inside its CPU and query limits. The sweep comes back for the rest. */
const maxStretches = 20;

/** Extends the chain from the signed head, never from what D1 says the last hash was. */
export async function sealNewEntries(
  env: Env,
  storage: DurableObjectStorage,
  organizationId: string,
): Promise<{ head: SignedHead | undefined; behind: boolean }> {
  // The sweep gets here without passing a request's check of the settings.
  if (!env.SEAL_SECRET) throw new Error("Not set: SEAL_SECRET.");
  const db = connect(env.DB);
  const newestSeq = sql<number>`(select max(seq) from audit_entry where organization_id = ${organizationId})`;
  let head = await storage.get<SignedHead>("head");
  for (let count = 0; count < maxStretches; count++) {
    const rows = await db
      .select({ ...getTableColumns(auditEntry), newestSeq })
      .from(auditEntry)
      .where(nextStretch(eq(auditEntry.organizationId, organizationId), head?.seq ?? 0, stretch))
      .orderBy(auditEntry.seq);
    const last = rows.at(-1);
    if (!last) return { head, behind: false };

    const signer = await createSigner(env.SEAL_SECRET);
    let hash = head?.hash ?? (await chainStart(organizationId));
    const seals: [number, string, string][] = [];
    for (const row of rows) {
      hash = await chainNext(hash, toEntry(row));
      seals.push([row.seq, hash, await signer.mark(hash)]);
    }
    // A seal that is there already stays, so sealing again after a crash or a restore hides no edit.
    await db
      .insert(auditSeal)
      .select(
        sql`select ${organizationId}, value ->> 0, value ->> 1, value ->> 2 from json_each(${JSON.stringify(seals)}) where true`,
      )
      .onConflictDoNothing();
    head = await signer.sign({ organizationId, seq: last.seq, hash, signedAt: new Date().toISOString() });
    await storage.put("head", head);
    if (last.seq === last.newestSeq) return { head, behind: false };
  }
  return { head, behind: true };
}
