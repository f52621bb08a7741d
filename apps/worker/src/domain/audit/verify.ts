import type { Inputs, Verification, VerificationStep } from "@repo/contract";
import { chainNext, chainStart, createSigner, isSignedBy } from "@repo/seal";
import type { Call } from "../../engine/call.ts";
import type { Env } from "../../lib/env.ts";
import { matchingEntries } from "./filter.ts";
import { currentHead, loadTrailReader, readTrail } from "./read-trail.ts";
import { toEntry } from "./view.ts";

type Input = Inputs["audit"]["verify"];
type Walk = AsyncGenerator<VerificationStep, Verification>;

/** Recomputes the chain and compares each link with its seal, and the last with the signed head. */
async function* walkChain(env: Env, organizationId: string): Walk {
  const signer = await createSigner(env.SEAL_SECRET);
  const head = await currentHead(env, organizationId);
  const total = head?.seq ?? 0;
  const verdict = (problem: Verification["problem"], firstBadSeq: number | null): Verification => ({
    intact: problem === null,
    sealedThrough: total,
    firstBadSeq,
    problem,
    publicKey: signer.publicKey,
  });
  // Every organization begins with an entry.
  if (!head) return verdict("missing", 1);
  if (!(await isSignedBy(head, signer.publicKey))) return verdict("resealed", 1);

  let hash = await chainStart(organizationId);
  let checked = 0;
  for await (const rows of readTrail(env, matchingEntries(organizationId, {}), total)) {
    for (const row of rows) {
      if (row.seq !== checked + 1) return verdict("missing", checked + 1);
      hash = await chainNext(hash, toEntry(row));
      if (hash !== row.hash) return verdict("altered", row.seq);
      if ((await signer.mark(hash)) !== row.mark) return verdict("resealed", row.seq);
      checked = row.seq;
    }
    yield { checked, total };
  }
  if (checked < total) return verdict("missing", checked + 1);
  return hash === head.hash ? verdict(null, null) : verdict("resealed", total);
}

export async function verifyTrail(call: Call, input: Input): Promise<Verification> {
  const walk = walkChain(call.env, (await loadTrailReader(call, input)).id);
  for (;;) {
    const step = await walk.next();
    if (step.done) return step.value;
  }
}

export async function watchVerification(call: Call, input: Input): Promise<AsyncGenerator<VerificationStep>> {
  // Outside the generator, so that a refusal is the response's status rather than an event.
  const { id, lastSeq } = await loadTrailReader(call, input);
  return (async function* () {
    yield { checked: 0, total: lastSeq };
    const result = yield* walkChain(call.env, id);
    yield { checked: result.sealedThrough, total: result.sealedThrough, result };
  })();
}
