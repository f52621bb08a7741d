// Taking access from someone rests on what they have made. If they kept making more, it would never get through.

import { losingAccess } from "@repo/policy";
import { sql } from "drizzle-orm";
import { listOf, runAll } from "../db/statements.ts";
import type { Call } from "./call.ts";
import type { Plan } from "./commit.ts";
import type { StoredMember } from "./member-rows.ts";

const collisionsBeforeClaim = 4;
const leastYieldMs = 1000;

function mustYield({ actor }: Plan): boolean {
  return actor.kind === "member" && ((actor.member as Partial<StoredMember>).yieldsUntil ?? 0) > Date.now();
}

/** After a few collisions, makes the writes of those who are to lose access wait. */
export async function claimRightOfWay({ env }: Call, plan: Plan, collisions: number): Promise<void> {
  // Two people who remove each other must not keep each other waiting.
  if (collisions < collisionsBeforeClaim || mustYield(plan)) return;
  const memberIds = plan.parts.flatMap(({ changes, organization }) =>
    losingAccess(plan.actor, changes, organization.roles ?? []),
  );
  if (memberIds.length === 0) return;
  // A large write needs longer than a small one.
  const until = Date.now() + leastYieldMs + 3 * (Date.now() - plan.at.getTime());
  await runAll(env.DB, [sql`update member set yields_until = ${until} where id in ${listOf(memberIds)}`]);
}

/** True if the actor had to wait, and must decide again. */
export async function yieldsFirst(plan: Plan): Promise<boolean> {
  if (!mustYield(plan)) return false;
  await scheduler.wait(leastYieldMs / 4);
  return true;
}
