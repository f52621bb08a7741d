import type { Inputs, RecentVerification, Verification, VerificationStep } from "@repo/contract";
import { createSigner, type SignedHead } from "@repo/seal";
import { and, eq, sql } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { auditSeal } from "../../db/schema.ts";
import { runAll, selectAll } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { askFollower } from "../../engine/nudge.ts";
import type { Env, TrailFinding } from "../../lib/env.ts";
import { failure } from "../../lib/errors.ts";
import { checkIntervalMs, checkWholeTrail, type Link, toEnd, walkChain } from "./check-chain.ts";
import { currentHead, loadTrailReader, stretch } from "./read-trail.ts";

type Input = Inputs["audit"]["verify"];

/** Of a request's 1,000 queries. */
const stretchesPerRequest = 900;

async function toVerification(
  env: Env,
  head: SignedHead | undefined,
  { problem, firstBadSeq }: TrailFinding,
): Promise<Verification> {
  const { publicKey } = await createSigner(env.SEAL_SECRET);
  return { intact: problem === null, sealedThrough: head?.seq ?? 0, firstBadSeq, problem, publicKey };
}

async function* verifyOnRequest(env: Env, organizationId: string): AsyncGenerator<VerificationStep, Verification> {
  const head = await currentHead(env, organizationId);
  const reached = yield* checkWholeTrail(env, organizationId, head, {
    occasion: "onRequest",
    maxStretches: stretchesPerRequest,
  });
  if ("problem" in reached) return toVerification(env, head, reached);
  const message = `${reached.seq} of ${head?.seq} entries are checked so far. Ask again to go on.`;
  throw failure("CHECK_UNFINISHED", { message, data: { retryAfter: 1 } });
}

export async function verifyTrail(call: Call, input: Input): Promise<Verification> {
  return toEnd(verifyOnRequest(call.env, (await loadTrailReader(call, input)).id));
}

export async function watchVerification(call: Call, input: Input): Promise<AsyncGenerator<VerificationStep>> {
  // Outside the generator, so that a refusal is the response's status rather than an event.
  const { id, lastSeq } = await loadTrailReader(call, input);
  return (async function* () {
    yield { checked: 0, total: lastSeq };
    const result = yield* verifyOnRequest(call.env, id);
    yield { checked: result.sealedThrough, total: result.sealedThrough, result };
  })();
}

/** The stored link that the newest entries follow. If it is false, they will not lead to the signed head. */
async function linkBeforeNewest(env: Env, head: SignedHead): Promise<Link> {
  const seq = head.seq - stretch;
  const [[seal]] = await selectAll(env.DB, [
    connect(env.DB)
      .select()
      .from(auditSeal)
      .where(and(eq(auditSeal.organizationId, head.organizationId), eq(auditSeal.seq, seq))),
  ]);
  return { seq, hash: seal?.hash ?? "" };
}

/** Up to this many entries, the whole is checked in under half a second. */
const shortTrail = 5000;

/** Costs the same for a long trail of any length. */
export async function verifyRecent(call: Call, input: Input): Promise<RecentVerification> {
  const { env } = call;
  const { id } = await loadTrailReader(call, input);
  const { head } = await askFollower(env, id, (follower) => follower.seal(id));
  const from = head && head.seq > shortTrail ? await linkBeforeNewest(env, head) : undefined;
  const newest = (await toEnd(walkChain(env, id, head, { from }))) as TrailFinding;
  if (!from) return { ...(await toVerification(env, head, newest)), wholeCheckedAt: new Date().toISOString() };

  const { whole } = await askFollower(env, id, (follower) => follower.readChecks());
  if (!whole || Date.now() - whole.startedAt > checkIntervalMs) {
    await runAll(env.DB, [
      sql`insert into trail_check (organization_id, due_at) values (${id}, 0) on conflict do update set due_at = 0`,
    ]);
  }
  const verification = await toVerification(env, head, whole?.problem ? whole : newest);
  return { ...verification, wholeCheckedAt: whole ? new Date(whole.startedAt).toISOString() : null };
}
