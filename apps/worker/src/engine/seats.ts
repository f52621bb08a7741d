// Every write passes here, so no way in can forget the limit. It costs a D1 call only where there is one.

import { claimsSeat, refuseSeats, seatsTaken } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { isStale, now, toStatement } from "../db/statements.ts";
import { refusalFailure } from "../lib/errors.ts";
import type { Call } from "./call.ts";
import { guardStatements, type Plan } from "./commit.ts";

export function countSeats(organizationId: SQL): SQL<number> {
  const here = sql`organization_id = ${organizationId}`;
  return sql<number>`((select members from member_count where ${here} and role = '' and department_id = '')
    - (select count(*) from member where ${here} and suspended = 1)
    + (select count(*) from invitation where ${here} and status = 'pending' and expires_at > ${now}))`;
}

/** Throws if the plan takes more seats than are left. Otherwise it gains a guard that they are still left at its commit. */
export async function withinSeats({ env: { DB } }: Call, plan: Plan): Promise<Plan | "stale"> {
  const part = plan.parts.find(({ organization, changes }) => organization.seats && changes.some(claimsSeat));
  if (!part?.organization.seats) return plan;
  const { id, seats } = part.organization;
  const taken = seatsTaken(part.changes, plan.at);
  const used = countSeats(sql`${id}`);
  const params = { now: plan.at.getTime() };
  // While there is room to spare the exact count does not matter, so writes do not collide over it.
  const fingerprint = sql`json_array(max(${used}, ${seats - Math.max(taken, 1)}))`;

  let counted: { used: number; seen: string } | undefined;
  try {
    // Under the plan's guards, so that a refusal is never for a change that is no longer wanted.
    const count = toStatement(DB, sql`select ${used} used, ${fingerprint} seen`, params);
    counted = (await DB.batch<NonNullable<typeof counted>>([...guardStatements(DB, plan.guards), count])).at(-1)
      ?.results[0];
  } catch (error) {
    if (!isStale(error)) throw error;
  }
  // An invitation whose seat the plan takes over may have expired since, and lost it to someone else.
  if (!counted || seatsTaken(part.changes, new Date()) !== taken) return "stale";
  const refused = refuseSeats(seats, counted.used, taken);
  if (refused) throw refusalFailure(refused);
  return { ...plan, guards: [...plan.guards, { fingerprint, seen: counted.seen, params }] };
}
