import { mayReadTrail } from "@repo/policy";
import type { SignedHead } from "@repo/seal";
import { and, eq, getTableColumns, lte, type SQL } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { auditEntry, auditSeal } from "../../db/schema.ts";
import { selectAll } from "../../db/statements.ts";
import { nextStretch } from "../../db/stretch.ts";
import type { Call } from "../../engine/call.ts";
import { load, refusedRead } from "../../engine/load.ts";
import { askFollower } from "../../engine/nudge.ts";
import type { StoredOrganization } from "../../engine/organization-rows.ts";
import type { Env } from "../../lib/env.ts";
import type { EntryFilter } from "./filter.ts";
import type { EntryRow } from "./view.ts";

/** With D1's 1,000 queries per request, this reaches some 1.9 million entries. */
export const stretch = 2000;

export type SealedRow = EntryRow & { hash: string | null; mark: string | null };

export async function loadTrailReader(
  call: Call,
  input: { organizationId: string } & EntryFilter,
): Promise<StoredOrganization> {
  const context = await load(call, input, () => []);
  if (!mayReadTrail(context.actor, input)) throw refusedRead(context);
  return context.organization;
}

/** The signed head, once everything written so far is sealed. */
export async function currentHead(env: Env, organizationId: string): Promise<SignedHead | undefined> {
  for (;;) {
    const { head, behind } = await askFollower(env, organizationId, (follower) => follower.seal(organizationId));
    if (!behind) return head;
  }
}

/** The matching entries with their seals, oldest first, a stretch at a time so that memory stays flat. */
export async function* readTrail(
  env: Env,
  matching: SQL | undefined,
  throughSeq: number,
  afterSeq = 0,
): AsyncGenerator<SealedRow[]> {
  for (let after = afterSeq; after < throughSeq; ) {
    const query = connect(env.DB)
      .select({ ...getTableColumns(auditEntry), hash: auditSeal.hash, mark: auditSeal.mark })
      .from(auditEntry)
      .leftJoin(
        auditSeal,
        and(eq(auditSeal.organizationId, auditEntry.organizationId), eq(auditSeal.seq, auditEntry.seq)),
      )
      .where(nextStretch(and(matching, lte(auditEntry.seq, throughSeq)), after, stretch))
      .orderBy(auditEntry.seq);
    const [rows] = await selectAll(env.DB, [query]);
    yield rows;
    after = rows.at(-1)?.seq ?? throughSeq;
  }
}
