import type { Health } from "@repo/contract";
import { type SQL, sql } from "drizzle-orm";
import { dayOf } from "../../db/mail-count.ts";
import { allMail, productTrailId } from "../../db/schema.ts";
import { listOf, runAll } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { configurationOf } from "../../lib/env.ts";
import { retryingTransient } from "../../lib/transient.ts";

const hostedDatabaseBytes = 10_000_000_000;
const daysShown = 30;
/** Counting stops here, so that a bad day does not make this screen slow too. */
const countedAtMost = 1000;
const listedAtMost = 5;

const place = sql`json_object('id', organization_id, 'name', (select name from organization where id = organization_id))`;

export async function getHealth({ env }: Call): Promise<Health> {
  const today = dayOf(Date.now());
  const countOf = (rows: SQL): SQL => sql`(select count(*) from (select 1 from ${rows} limit ${countedAtMost}))`;
  const [totals, days, busiest, failing, broken] = await retryingTransient(() =>
    runAll(env.DB, [
      sql`select users, organizations,
        ${countOf(sql`delivery indexed by delivery_failed where status = 'failed'`)} failedDeliveries,
        ${countOf(sql`delivery where status = 'pending' and overdue_at <= ${Date.now() - 5 * 60_000}`)} lateDeliveries,
        ${countOf(sql`trail_behind where (select at from audit_entry where organization_id = trail_behind.organization_id
          and seq = 1 + coalesce((select seq from trail_cursor where organization_id = trail_behind.organization_id), 0)) <= ${Date.now() - 5 * 60_000}`)} trailsBehind
        from total`,
      sql`select date(value * 86400, 'unixepoch') date, users, organizations, bytes,
          coalesce((select mails from mail_count where day = value and organization_id = ${allMail}), 0) mails
        from ${listOf(Array.from({ length: daysShown }, (_, index) => today - daysShown + 1 + index))} left join daily_total on day = value`,
      sql`select ${place} organization, sum(entries) entries from (
          select * from (select * from entry_count where day = ${today} order by entries desc limit 20)
          union all select * from (select * from entry_count where day = ${today - 1} order by entries desc limit 20))
        where organization_id <> ${productTrailId} group by organization_id order by 2 desc limit ${listedAtMost}`,
      sql`select ${place} organization, count(*) deliveries
        from (select organization_id from delivery indexed by delivery_failed where status = 'failed' limit ${countedAtMost})
        group by organization_id order by 2 desc limit ${listedAtMost}`,
      sql`select ${place} organization, first_bad_seq firstBadSeq from trail_check where first_bad_seq is not null limit 50`,
    ]),
  );
  const withPlaces = <Row>(result: D1Result | undefined): Row[] =>
    ((result?.results ?? []) as { organization: string }[]).map(
      (row) => ({ ...row, organization: JSON.parse(row.organization) }) as Row,
    );
  const { mailPerDay, mailReservePercent } = configurationOf(env).limits;
  return {
    ...(totals?.results[0] as Pick<
      Health,
      "users" | "organizations" | "failedDeliveries" | "lateDeliveries" | "trailsBehind"
    >),
    database: { bytes: totals?.meta.size_after ?? 0, limit: hostedDatabaseBytes },
    mail: { limit: mailPerDay, reserve: Math.round((mailPerDay * mailReservePercent) / 100) },
    days: days?.results as Health["days"],
    busiest: withPlaces(busiest),
    failing: withPlaces(failing),
    brokenTrails: withPlaces(broken),
  };
}
