import { administrativeRoleKeys } from "@repo/policy";
import { productTrailId } from "../db/schema.ts";
import type { Env } from "../lib/env.ts";

// ?1 is the organization, ?2 the last sealed entry, and ?3 the roles that hear of changes to others.
const cursor = "coalesce((select seq from trail_cursor where organization_id = ?1), 0)";
const isNew = `organization_id = ?1 and seq > ${cursor} and seq <= ?2`;

/**
 * One notice per person and write: their own entry if it changed them, else, for admins, its first.
 * The actor knows already, except that both sides of a transfer get it in writing.
 */
const insertNotices = `
  with noticed as materialized (
    select seq, commit_id, action, actor_id, target_id, before from audit_entry
    where ${isNew} and outcome = 'success' and via <> 'seed'
  ),
  personal as materialized (
    select commit_id, user_id, min(seq) seq from (
      select commit_id, target_id user_id, seq from noticed where target_id is not null and target_id is not actor_id
      union all
      select commit_id, actor_id, seq from noticed where action = 'team.ownership.transferred'
      union all
      select commit_id, value, seq from noticed, json_each(before, '$.administratorIds')
      where action = 'organization.deleted' and value is not actor_id
    ) group by commit_id, user_id
  ),
  writes as (
    select commit_id, actor_id, min(seq) seq, people
    from (select commit_id, actor_id, min(seq) seq, count(*) people from noticed group by commit_id, action)
    group by commit_id
  )
  insert or ignore into notice (organization_id, seq, user_id, personal, people)
  select ?1, seq, user_id, 1, 1 from personal
  union all
  select ?1, writes.seq, member.user_id, 0, people from writes cross join member
  where member.organization_id = ?1 and member.role in (select value from json_each(?3))
    and not member.suspended and member.user_id is not writes.actor_id
    and (writes.commit_id, member.user_id) not in (select commit_id, user_id from personal)`;

/** An invitation is in its recipient's language if they have an account, and otherwise in its sender's. */
const insertDeliveries = `
  insert or ignore into delivery (id, organization_id, seq, kind, address, language, people, invitation_id)
  select lower(hex(randomblob(16))), ?1, seq, 'invitation', after ->> 'email',
    coalesce((select language from user where email = after ->> 'email'), (select language from user where id = actor_id)),
    1, after ->> 'invitationId'
  from audit_entry where ${isNew} and action in ('invitation.created', 'invitation.resent')
  union all
  select lower(hex(randomblob(16))), ?1, seq, iif(personal, 'personal', 'admin'), email, language, people, null
  from notice cross join user on user.id = notice.user_id
  where ${isNew} and (personal or notice_mail)`;

const insertWebhookDeliveries = `
  insert or ignore into delivery (id, organization_id, seq, kind, address, people, webhook_id)
  select lower(hex(randomblob(16))), ?1, seq, 'webhook', endpoint.id, 1, endpoint.id
  from (select id, after_seq from webhook where organization_id = ?1 and disabled is null) endpoint
  cross join audit_entry where ${isNew} and outcome = 'success' and seq > after_seq`;

/** The product hears of every organization, and of users. Its own trail also has the changes to its endpoints. */
const insertProductDeliveries = `
  insert or ignore into delivery (id, organization_id, seq, kind, address, people, webhook_id)
  select lower(hex(randomblob(16))), ?1, seq, 'product-webhook', endpoint.id, 1, endpoint.id
  from (select id, since from product_webhook where disabled is null) endpoint
  cross join audit_entry where ${isNew} and outcome = 'success' and via <> 'seed' and +at >= since
    and (?1 <> '${productTrailId}' or +action like 'user.%')`;

// After a restore the head can be ahead of D1, and the cursor must not follow it there.
const moveCursor = `
  insert or replace into trail_cursor (organization_id, seq)
  select ?1, coalesce(max(seq), 0) from audit_entry where organization_id = ?1 and seq <= ?2`;

/** Records what is owed for the entries past the cursor, and moves it, in one batch. Says whether anything is. */
export async function recordNotices(env: Env, organizationId: string, throughSeq: number): Promise<boolean> {
  const range = [organizationId, throughSeq];
  const withinOrganization = [
    env.DB.prepare(insertNotices).bind(...range, JSON.stringify(administrativeRoleKeys)),
    env.DB.prepare(insertDeliveries).bind(...range),
    env.DB.prepare(insertWebhookDeliveries).bind(...range),
  ];
  const results = await env.DB.batch([
    ...(organizationId === productTrailId ? [] : withinOrganization),
    env.DB.prepare(insertProductDeliveries).bind(...range),
    env.DB.prepare(moveCursor).bind(...range),
  ]);
  return results.slice(0, -1).some(({ meta }) => meta.changes > 0);
}
