import { type SQL, sql } from "drizzle-orm";
import { allMail } from "./following.ts";

const dayMs = 24 * 60 * 60 * 1000;

/** The error of a delivery that our own quota holds back. */
export const overMailQuota = "MAIL_QUOTA";

export function dayOf(time: number): number {
  return Math.floor(time / dayMs);
}

export function startOfNextDay(time: number): number {
  return (dayOf(time) + 1) * dayMs;
}

/** Counts one mail for each item. That is the id of the organization or person whose share it takes, or null for an account's own mail. */
export function countMail(senders: (string | null)[]): SQL {
  const counted = senders.flatMap((sender) => (sender ? [sender, allMail] : [allMail]));
  return sql`insert into mail_count select ${dayOf(Date.now())}, value, count(*) from json_each(${JSON.stringify(counted)})
    where true group by value on conflict do update set mails = mails + excluded.mails`;
}
