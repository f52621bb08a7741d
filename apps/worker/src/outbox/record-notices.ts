import { administrativeRoleKeys } from "@repo/policy";
import { productTrailId } from "../db/schema.ts";
import { checkIntervalMs } from "../domain/audit/check-chain.ts";
import type { Env } from "../lib/env.ts";
import { configurationOf } from "../lib/env.ts";
import { mailStatements } from "./record-mail.ts";

// ?1 is the organization, ?2 the last sealed entry, and ?3 the roles that hear of changes to others.
const cursor = "coalesce((select seq from trail_cursor where organization_id = ?1), 0)";
const isNew = `organization_id = ?1 and seq > ${cursor} and seq <= ?2`;

/** In a deleted organization roles still end and accounts still go, but only the product hears of that. */
const isNewInOrganization = `organization_id = ?1 and seq > ${cursor} and seq <= min(?2, coalesce((
  select (select max(seq) from audit_entry where organization_id = ?1 and action = 'organization.deleted')
  from organization where id = ?1 and deleted_at is not null), ?2))`;

const isNews = "via not in ('seed', 'import')";
/** The person gets one mail about these, not one from each of their organizations. */
const mailedByAccount = "('team.member.two_factor_reset', 'team.member.signed_out')";

/** What these mean for anyone's access has entries of its own, which are the ones to tell of. */
const routine =
  "('group.member_added', 'group.member_removed', 'group.own_role_set', 'scim.user_saved', 'scim.user_deleted', 'scim.group_listed', 'review.decided')";

/**
 * One notice per person and write: their own entry if it changed them, else, for admins, its first.
 * The actor knows already, except that both sides of a transfer get it in writing, as does an owner whose key deleted it all.
 * Reviewers are told in person that a review has started, and that it is nearly due.
 * A webhook or a key that stops because of the write gets a notice of its own, since even the actor may not know of it.
 */
const insertNotices = `
  with noticed as materialized (
    select seq, commit_id, action, actor_id, target_id, via from audit_entry
    where ${isNewInOrganization} and outcome = 'success' and ${isNews} and action not in ${mailedByAccount} and action not in ${routine}
  ),
  personal as materialized (
    select commit_id, user_id, min(seq) seq from (
      select commit_id, target_id user_id, seq from noticed where target_id is not null and target_id is not actor_id
      union all
      select commit_id, actor_id, seq from noticed where action = 'team.ownership.transferred'
      union all
      select commit_id, user_id, seq from noticed cross join member
      where action in ('organization.deleted', 'organization.restored') and member.organization_id = ?1
        and role in (select value from json_each(?3)) and (user_id is not actor_id or via = 'api-key')
      union all
      select commit_id, user_id, seq from noticed cross join member
      where action in ('review.started', 'review.reminded') and member.organization_id = ?1 and role in (select value from json_each(?3))
        and not suspended and user_id is not actor_id
        and (select coalesce(instr(after ->> 'reviewerIds', json_quote(user_id)), 1) from audit_entry where organization_id = ?1 and seq = noticed.seq)
    ) group by commit_id, user_id
  ),
  writes as (
    select commit_id, actor_id, min(seq) seq, people
    from (select commit_id, actor_id, min(seq) seq, count(*) people from noticed group by commit_id, action)
    group by commit_id
  ),
  stopped as (
    select min(noticed.seq) seq, count(*) people from noticed join writes using (commit_id)
    where action in ('webhook.disabled', 'api_key.revoked') group by commit_id, action having min(noticed.seq) > min(writes.seq)
  )
  insert or ignore into notice (organization_id, seq, user_id, personal, people)
  select ?1, seq, user_id, 1, 1 from personal
  union all
  select ?1, writes.seq, member.user_id, 0, people from writes cross join member
  where member.organization_id = ?1 and member.role in (select value from json_each(?3))
    and not member.suspended and member.user_id is not writes.actor_id
    and (writes.commit_id, member.user_id) not in (select commit_id, user_id from personal)
  union all
  select ?1, stopped.seq, member.user_id, 0, people from stopped cross join member
  where member.organization_id = ?1 and member.role in (select value from json_each(?3)) and not member.suspended`;

const insertWebhookDeliveries = `
  insert or ignore into delivery (id, organization_id, seq, kind, address, people, webhook_id)
  select lower(hex(randomblob(16))), ?1, seq, 'webhook', endpoint.id, 1, endpoint.id
  from (select id, after_seq from webhook where organization_id = ?1 and disabled is null) endpoint
  cross join audit_entry where ${isNewInOrganization} and outcome = 'success' and seq > after_seq`;

/** The product hears of every organization, and of users. Its own trail also has the changes to its endpoints. */
const insertProductDeliveries = `
  insert or ignore into delivery (id, organization_id, seq, kind, address, people, webhook_id)
  select lower(hex(randomblob(16))), ?1, seq, 'product-webhook', endpoint.id, 1, endpoint.id
  from (select id, since from product_webhook where disabled is null) endpoint
  cross join audit_entry where ${isNew} and outcome = 'success' and ${isNews} and +at >= since
    and (?1 <> '${productTrailId}' or +action like 'user.%')`;

// After a restore the head can be ahead of D1, and the cursor must not follow it there.
const moveCursor = `
  insert or replace into trail_cursor (organization_id, seq)
  select ?1, coalesce(max(seq), 0) from audit_entry where organization_id = ?1 and seq <= ?2`;

const countEntries = `
  insert into entry_count select unixepoch() / 86400, ?1, entries
  from (select min(?2, coalesce((select max(seq) from audit_entry where organization_id = ?1), 0)) - ${cursor} entries) where entries > 0
  on conflict do update set entries = entries + excluded.entries`;

const markCaughtUp = `
  delete from trail_behind where organization_id = ?1
    and coalesce((select max(seq) from audit_entry where organization_id = ?1), 0) <= ?2`;

const scheduleFirstCheck = "insert or ignore into trail_check (organization_id, due_at, prune_at) values (?1, ?2, ?2)";

/** Records what is owed for the entries past the cursor, and moves it, in one batch. Says whether anything is. */
export async function recordNotices(env: Env, organizationId: string, throughSeq: number): Promise<boolean> {
  const range = [organizationId, throughSeq];
  const mail = mailStatements(env.DB, isNewInOrganization, range, configurationOf(env).limits);
  const withinOrganization = [
    env.DB.prepare(insertNotices).bind(...range, JSON.stringify(administrativeRoleKeys)),
    ...mail.inserts,
    env.DB.prepare(insertWebhookDeliveries).bind(...range),
  ];
  const inserts = [
    ...(organizationId === productTrailId ? [] : withinOrganization),
    env.DB.prepare(insertProductDeliveries).bind(...range),
  ];
  const results = await env.DB.batch([
    ...inserts,
    mail.booking,
    env.DB.prepare(countEntries).bind(...range),
    env.DB.prepare(moveCursor).bind(...range),
    env.DB.prepare(markCaughtUp).bind(...range),
    env.DB.prepare(scheduleFirstCheck).bind(organizationId, Date.now() + checkIntervalMs),
  ]);
  return results.slice(0, inserts.length).some(({ meta }) => meta.changes > 0);
}
