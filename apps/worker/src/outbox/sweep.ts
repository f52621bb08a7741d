import { certificateExpiring } from "@repo/policy";
import { sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { dayOf } from "../db/mail-count.ts";
import { runAll } from "../db/statements.ts";
import { checkWholeTrail } from "../domain/audit/check-chain.ts";
import { connection } from "../domain/sso/facts.ts";
import { markInactive } from "../engine/activity.ts";
import { writeAsSystem } from "../engine/as-system.ts";
import { endLapsedRoles } from "../engine/lapsed-roles.ts";
import { askFollower, followerOf } from "../engine/nudge.ts";
import { recordRepeatedDenials } from "../engine/repeated-denials.ts";
import type { Env } from "../lib/env.ts";
import { describeError, log } from "../lib/log.ts";
import { purgeDeletedOrganizations } from "./purge.ts";
import { enqueuePending } from "./queue.ts";
import { reencrypt } from "./reencrypt.ts";
import { dropExpired, dropOldNotices } from "./retention.ts";
import { remindReviewers, repeatReviews } from "./review-schedule.ts";

const chores: Record<string, (env: Env) => Promise<void>> = {
  enqueuePending,
  endRolesUnattended,
  recordRepeatedDenials,
  warnOfCertificates,
  remindReviewers,
  repeatReviews,
  nudgeThoseBehind,
  dropExpired,
  dropOldNotices,
  markInactive,
  purgeDeletedOrganizations,
  reencrypt,
  noteDailyTotals,
  checkTrailsDue,
};

/** Runs every minute. Each chore finds its work through an index, does a bounded share, and fails alone. */
export async function sweep(env: Env): Promise<void> {
  for (const [chore, work] of Object.entries(chores)) await logFailure({ chore }, work(env));
}

function logFailure(about: object, work: Promise<unknown>): Promise<unknown> {
  return work.catch((error: unknown) => log("error", "sweep.failed", { ...about, error: describeError(error) }));
}

async function endRolesUnattended(env: Env): Promise<void> {
  const lapsed = await connect(env.DB).all<{ id: string }>(
    sql`select distinct organization_id id from member indexed by member_role_ends where role_until <= ${Date.now()} limit 100`,
  );
  for (const { id } of lapsed) await logFailure({ organizationId: id }, endLapsedRoles(env, id));
}

/** In random order, so that followers which keep failing cannot crowd out the rest. */
async function nudgeThoseBehind(env: Env): Promise<void> {
  const behind = await connect(env.DB).all<{ id: string }>(
    sql`select organization_id id from trail_behind order by random() limit 300`,
  );
  for (const { id } of behind) await logFailure({ organizationId: id }, followerOf(env, id).nudge(id));
}

/** The entry tells the organization's admins, as any entry does. */
async function warnOfCertificates(env: Env): Promise<void> {
  const due = await connect(env.DB).all<{ id: string }>(
    sql`select organization_id id from sso_connection where warn_at <= ${Date.now()} limit 20`,
  );
  for (const { id } of due) {
    await writeAsSystem(env, {
      organizationId: id,
      facts: { connection },
      decide: (_organization, { connection: found }) =>
        found?.warnAt && found.warnAt <= Date.now() ? [certificateExpiring(found)] : [],
    });
  }
}

async function noteDailyTotals(env: Env): Promise<void> {
  const today = dayOf(Date.now());
  const [noted] = await runAll(env.DB, [sql`select 1 from daily_total where day = ${today}`]);
  if (!noted || noted.results.length > 0) return;
  await runAll(env.DB, [
    sql`insert or ignore into daily_total select ${today}, users, organizations, ${noted.meta.size_after} from total where id = 1`,
  ]);
}

/** About four seconds of the thirty that a scheduled run may compute for. */
const stretchesPerSweep = 60;
/** Keeps a second sweep off a trail that is being checked, and a failing one from the head of the line. */
const leaseMs = 10 * 60_000;

async function checkTrailsDue(env: Env): Promise<void> {
  for (let stretchesLeft = stretchesPerSweep; stretchesLeft > 0; ) {
    const [due] = await connect(env.DB).all<{ id: string }>(sql`
      update trail_check set due_at = ${Date.now() + leaseMs}
      where organization_id = (select organization_id from trail_check where due_at <= ${Date.now()} order by due_at limit 1)
      returning organization_id id`);
    if (!due) return;
    const { head } = await askFollower(env, due.id, (follower) => follower.seal(due.id));
    const walk = checkWholeTrail(env, due.id, head, { occasion: "onSchedule", maxStretches: stretchesLeft });
    let step = await walk.next();
    for (stretchesLeft--; !step.done; step = await walk.next()) stretchesLeft--;
    if ("hash" in step.value)
      await runAll(env.DB, [sql`update trail_check set due_at = ${Date.now()} where organization_id = ${due.id}`]);
  }
}
