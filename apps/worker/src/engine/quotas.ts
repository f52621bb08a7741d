// Every write passes here, so no way in can forget a quota. The counts are checked inside the commit, at no extra D1 call.

import { type Actor, makerIdOf, personOf, type Quotas, quotaUse, refuseQuota, type WriteQuota } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { now, type Params, toStatement } from "../db/statements.ts";
import { configurationOf, type Env } from "../lib/env.ts";
import { refusalFailure } from "../lib/errors.ts";
import type { Plan } from "./commit.ts";

const dayMs = 24 * 60 * 60 * 1000;
const [key, adding, limit, organizationId, makerId] = ["key", "adding", "limit", "organizationId", "makerId"].map(
  (name) => sql.placeholder(name),
);

const usedToday = sql`coalesce((select count from attempt_count where key = ${key} and resets_at > ${now}), 0)`;

const addToToday = sql`insert into attempt_count values (${key}, ${adding}, ${now} + ${sql.raw(String(dayMs))})
  on conflict do update set count = excluded.count + iif(resets_at > ${now}, count, 0),
    resets_at = iif(resets_at > ${now}, resets_at, excluded.resets_at)`;

interface Meter {
  isOver: SQL;
  raiseIfOver: SQL;
}

function meterOf(used: SQL): Meter {
  const isOver = sql`${used} + ${adding} > ${limit}`;
  return { isOver, raiseIfOver: sql`insert into quota_guard select 0 where ${isOver}` };
}

const dailyMeter = meterOf(usedToday);

const meters: Record<WriteQuota, Meter> = {
  changesPerDay: dailyMeter,
  invitationsPerDay: dailyMeter,
  organizationsPerPerson: meterOf(
    sql`(select count(*) from organization where created_by = ${makerId} and purged_at is null)`,
  ),
  openInvitations: meterOf(
    sql`(select count(*) from invitation where organization_id = ${organizationId} and status = 'pending' and expires_at > ${now})`,
  ),
  resources: meterOf(sql`(select count(*) from resource where organization_id = ${organizationId})`),
};

/** A person has one daily count. A service acts for every tenant, so it has one in each. */
function holderOf(actor: Actor, inOrganization: string): string {
  return personOf(actor)?.userId ?? `${actor.kind} ${inOrganization}`;
}

function usesIn(quotas: Quotas, { actor, at, parts }: Plan): { quota: WriteQuota; params: Params }[] {
  return parts.flatMap(({ organization, changes }) =>
    quotaUse(actor, changes, organization.roles ?? [], at).map(([quota, amount]) => ({
      quota,
      params: {
        key: `${quota} ${holderOf(actor, organization.id)}`,
        adding: amount,
        limit: quotas[quota],
        organizationId: organization.id,
        makerId: makerIdOf(actor),
        now: at.getTime(),
      },
    })),
  );
}

/** They come before the plan's own writes, so that a refusal is quick. */
export function quotaStatements(env: Env, plan: Plan): D1PreparedStatement[] {
  return usesIn(configurationOf(env).limits, plan).flatMap(({ quota, params }) =>
    [meters[quota].raiseIfOver, ...(meters[quota] === dailyMeter ? [addToToday] : [])].map((statement) =>
      toStatement(env.DB, statement, params),
    ),
  );
}

export function isOverQuota(error: unknown): boolean {
  return String(error).includes("over_quota");
}

/** After a commit that a quota undid: throws the refusal that names it. It returns if there is room again. */
export async function refuseSpentQuota(env: Env, plan: Plan): Promise<void> {
  const quotas = configurationOf(env).limits;
  const uses = usesIn(quotas, plan);
  const answers = await env.DB.batch<{ isOver: number }>(
    uses.map(({ quota, params }) => toStatement(env.DB, sql`select ${meters[quota].isOver} isOver`, params)),
  );
  const spent = uses.find((_use, index) => answers[index]?.results[0]?.isOver);
  if (spent) throw refusalFailure(refuseQuota(spent.quota, quotas));
}
