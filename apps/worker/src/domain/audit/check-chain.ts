import type { VerificationStep } from "@repo/contract";
import { chainNext, chainStart, createSigner, isSignedBy, type SignedHead } from "@repo/seal";
import { sql } from "drizzle-orm";
import { runAll } from "../../db/statements.ts";
import { askFollower } from "../../engine/nudge.ts";
import type { Checkpoint, Env, TrailChecks, TrailFinding } from "../../lib/env.ts";
import { log } from "../../lib/log.ts";
import { matchingEntries } from "./filter.ts";
import { readTrail } from "./read-trail.ts";
import { toEntry } from "./view.ts";

export type Link = Pick<Checkpoint, "seq" | "hash">;

/** Either it has a finding, or it ran out of stretches at a link. */
export type Walk = AsyncGenerator<VerificationStep, TrailFinding | Link>;

export const checkIntervalMs = 7 * 24 * 60 * 60 * 1000;

/** Recomputes the chain from a link on, compares each further one with its seal, and the last with the signed head. */
export async function* walkChain(
  env: Env,
  organizationId: string,
  head: SignedHead | undefined,
  { from, maxStretches = Number.POSITIVE_INFINITY }: { from?: Link | undefined; maxStretches?: number },
): Walk {
  const signer = await createSigner(env.SEAL_SECRET);
  // Every organization begins with an entry.
  if (!head) return { problem: "missing", firstBadSeq: 1 };
  if (!(await isSignedBy(head, signer.publicKey))) return { problem: "resealed", firstBadSeq: 1 };

  let { seq, hash } = from ?? { seq: 0, hash: await chainStart(organizationId) };
  let stretches = 0;
  for await (const rows of readTrail(env, matchingEntries(organizationId, {}), head.seq, seq)) {
    for (const row of rows) {
      if (row.seq !== seq + 1) return { problem: "missing", firstBadSeq: seq + 1 };
      hash = await chainNext(hash, toEntry(row));
      if (hash !== row.hash) return { problem: "altered", firstBadSeq: row.seq };
      if ((await signer.mark(hash)) !== row.mark) return { problem: "resealed", firstBadSeq: row.seq };
      seq = row.seq;
    }
    yield { checked: seq, total: head.seq };
    if (++stretches >= maxStretches && rows.length > 0 && seq < head.seq) return { seq, hash };
  }
  if (seq < head.seq) return { problem: "missing", firstBadSeq: seq + 1 };
  return hash === head.hash ? { problem: null, firstBadSeq: null } : { problem: "resealed", firstBadSeq: seq };
}

export async function toEnd<Result>(steps: AsyncGenerator<unknown, Result>): Promise<Result> {
  for (;;) {
    const step = await steps.next();
    if (step.done) return step.value;
  }
}

/** One that was left for longer is begun again, so that an answer is never about a trail of long ago. */
const resumableMs = { onRequest: 60 * 60 * 1000, onSchedule: checkIntervalMs };

/** Checks a trail from its first entry, or from where the last such check had to stop, and notes how far it came. */
export async function* checkWholeTrail(
  env: Env,
  organizationId: string,
  head: SignedHead | undefined,
  { occasion, maxStretches }: { occasion: keyof typeof resumableMs; maxStretches: number },
): Walk {
  const note = (news: TrailChecks): Promise<void> =>
    askFollower(env, organizationId, (follower) => follower.noteChecks(news));
  const { [occasion]: left } = await askFollower(env, organizationId, (follower) => follower.readChecks());
  const from = left && Date.now() - left.startedAt < resumableMs[occasion] ? left : undefined;
  const startedAt = from?.startedAt ?? Date.now();

  const reached = yield* walkChain(env, organizationId, head, { from, maxStretches });
  if ("hash" in reached) {
    await note({ [occasion]: { ...reached, startedAt } });
    return reached;
  }
  await note({ [occasion]: undefined, whole: { ...reached, startedAt } });
  await runAll(env.DB, [
    sql`insert into trail_check (organization_id, due_at, first_bad_seq) values (${organizationId}, ${Date.now() + checkIntervalMs}, ${reached.firstBadSeq})
      on conflict do update set due_at = excluded.due_at, first_bad_seq = excluded.first_bad_seq`,
  ]);
  if (reached.problem) log("error", "trail.broken", { organizationId, ...reached });
  return reached;
}
