import { env } from "cloudflare:workers";
import { isCommit, unfollowed, watching } from "../d1.ts";
import { withQuotas } from "../product.ts";

const everyDenialRecorded = withQuotas({ sameRefusalsPerHour: 1e6, refusalsPerHour: 1e6 }).env.CONFIGURATION;

const sendUnguarded = ({ sql, statements }) =>
  env.DB.batch(statements.filter((_, index) => !sql[index].includes("write_guard")));

/**
 * Options for one request that delay every D1 call and fail some: before they are sent, or after they have landed.
 * `calls` gets a note of each: whether it was made to fail and, if it saved a write, that write's first entry.
 */
export function injectFaults(random, { withGuard }) {
  const calls = [];
  const options = watching(async (call, send) => {
    const note = { failed: false, savedSeq: null };
    calls.push(note);
    const fail = (message) => {
      note.failed = true;
      // After a restart of D1 the Worker decides again.
      throw new Error(
        `Injected: ${message}. ${isCommit(call) && random.chance(0.5) ? "Network connection lost." : ""}`,
      );
    };

    await scheduler.wait(random.next() * 8);
    if (random.chance(0.03)) fail("not sent");
    const result = await (withGuard || !isCommit(call) ? send() : sendUnguarded(call));
    // Zero stands for a write with no entry.
    if (isCommit(call)) note.savedSeq = result.at(-1).results[0].seq || null;
    await scheduler.wait(random.next() * 4);
    if (random.chance(isCommit(call) ? 0.15 : 0.02)) fail("reply lost");
    return result;
  });
  return { calls, options: unfollowed({ env: { ...options.env, CONFIGURATION: everyDenialRecorded } }) };
}
