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

interface Meter {
  used: SQL;
  /** Raises if the write would pass the quota. */
  take: SQL;
}

function meterOf(used: SQL): Meter {
  return { used, take: sql`insert into quota_guard select 0 where ${used} + ${adding} > ${limit}` };
}

/** Nearly every write has this one, so one statement both counts and checks: a count that is too high is NULL, which raises. */
const dailyMeter: Meter = {
  used: usedToday,
  take: sql`replace into attempt_count select ${key}, iif(total > ${limit}, null, total), coalesce(ends, ${now} + ${sql.raw(String(dayMs))})
    from (select coalesce(max(count), 0) + ${adding} total, resets_at ends from attempt_count where key = ${key} and resets_at > ${now})`,
};

const meters: Record<WriteQuota, Meter> = {
  changesPerDay: dailyMeter,
  invitationsPerDay: dailyMeter,
  organizationsPerPerson: meterOf(
    sql`(select count(*) from organization where created_by = ${makerId} and purged_at is null)`,
  ),
  // They are counted one by one only near the limit, so that an invitation costs the same however many are open.
  openInvitations: meterOf(
    sql`(select iif(pending_invitations + ${adding} <= ${limit}, pending_invitations,
      (select count(*) from invitation where organization_id = organization.id and status = 'pending' and expires_at > ${now}))
      from organization where id = ${organizationId})`,
  ),
  resources: meterOf(sql`(select count(*) from resource where organization_id = ${organizationId})`),
};

/** A person has one daily count. A service acts for every tenant, so it has one in each. */
function holderOf(actor: Actor, inOrganization: string): string {
  return personOf(actor)?.userId ?? `${actor.kind} ${inOrganization}`;
}

function usesIn(quotas: Quotas, { actor, at, parts }: Plan): { quota: WriteQuota; params: Params }[] {
  return parts.flatMap(({ organization, changes }) =>
    quotaUse(actor, changes, organization.roles ?? [], at).map(({ quota, amount, isOwed }) => ({
      quota,
      params: {
        key: `${quota} ${holderOf(actor, organization.id)}`,
        adding: amount,
        limit: isOwed ? Number.MAX_SAFE_INTEGER : quotas[quota],
        organizationId: organization.id,
        makerId: makerIdOf(actor),
        now: at.getTime(),
      },
    })),
  );
}

/** They come before the plan's own writes, so that a refusal is quick. */
export function quotaStatements(env: Env, plan: Plan): D1PreparedStatement[] {
  return usesIn(configurationOf(env).limits, plan).map(({ quota, params }) =>
    toStatement(env.DB, meters[quota].take, params),
  );
}

export function isOverQuota(error: unknown): boolean {
  return /over_quota|NOT NULL constraint failed: attempt_count\.count/.test(String(error));
}

/** After a commit that a quota undid: throws the refusal that names it. It returns if there is room again. */
export async function refuseSpentQuota(env: Env, plan: Plan): Promise<void> {
  const quotas = configurationOf(env).limits;
  const uses = usesIn(quotas, plan);
  const answers = await env.DB.batch<{ isOver: number }>(
    uses.map(({ quota, params }) =>
      toStatement(env.DB, sql`select ${meters[quota].used} + ${adding} > ${limit} isOver`, params),
    ),
  );
  const spent = uses.find((_use, index) => answers[index]?.results[0]?.isOver);
  if (spent) throw refusalFailure(refuseQuota(spent.quota, quotas));
}
