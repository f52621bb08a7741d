// The statements that turn new notices and invitations into mail that is owed. ?1 and ?2 are as in `record-notices.ts`.

import type { Quotas } from "@repo/policy";

const minuteMs = 60_000;
const newDelivery = "lower(hex(randomblob(16))), ?1";

function insertPersonal(isNew: string): string {
  return `insert or ignore into delivery (id, organization_id, seq, kind, address, language, people)
    select ${newDelivery}, seq, 'personal', email, language, people
    from notice cross join user on user.id = notice.user_id where ${isNew} and personal`;
}

/** For each admin who wants mail and has new notices: the last mail about others that they were owed, if any. */
function admins(isNew: string): string {
  return `admins as materialized (
    select user.id user_id, email, user.language, last.seq last_seq, last.kind, last.due_at, last.digests,
      ${minuteMs} * (case last.digests when 0 then 1 when 1 then 10 else 60 end) gap
    from (select distinct user_id from notice where ${isNew} and not personal) told
    cross join user on user.id = told.user_id
    left join delivery last on last.rowid = (select rowid from delivery
      where organization_id = ?1 and address = email and kind in ('admin', 'digest') order by seq desc limit 1)
    where notice_mail
  )`;
}

function firstUnmailedNotice(isNew: string): string {
  return `cross join notice on notice.organization_id = ?1 and notice.user_id = admins.user_id and notice.seq = (select seq from notice
    where user_id = admins.user_id and ${isNew} and +seq > coalesce(last_seq, 0) and not personal order by seq limit 1)`;
}

/** After a quiet time, the first notice is mailed at once. ?3 is the time. */
function insertFirstToAdmins(isNew: string): string {
  return `with ${admins(isNew)}
    insert or ignore into delivery (id, organization_id, seq, kind, address, language, people, due_at)
    select ${newDelivery}, seq, 'admin', email, language, people, ?3
    from admins ${firstUnmailedNotice(isNew)}
    where last_seq is null or due_at + max(gap, ${10 * minuteMs}) < ?3`;
}

/**
 * The rest go into a digest: after a minute, then after ten, then hourly. One stands for the notices from its own to
 * the next mail's, so while it is some way from being due, new ones need no row.
 */
function insertDigests(isNew: string): string {
  return `with ${admins(isNew)}
    insert or ignore into delivery (id, organization_id, seq, kind, address, language, people, digests, due_at, overdue_at)
    select ${newDelivery}, seq, 'digest', email, language, people, digests + 1, max(?3, due_at + gap), max(?3, due_at + gap)
    from admins ${firstUnmailedNotice(isNew)}
    where last_seq is not null and not (kind = 'digest' and due_at > ?3 + 5000)`;
}

/**
 * A young organization that someone made themselves sends an hour's share of invitations at once, and the rest evenly
 * after that. The share is its creator's, so making more organizations does not help. `booked` is the time up to which
 * it is spent. ?4 is the time between two mails, and ?5 how long an organization is young.
 */
const pace = `pace as (
  select key, created_at + ?5 young_until, max(?3, coalesce((select resets_at from attempt_count where key = young.key), 0)) booked
  from (select 'invitation mail ' || created_by key, created_at from organization
    where id = ?1 and created_by is not null and created_at + ?5 > ?3) young
)`;

const isInvitation = "action in ('invitation.created', 'invitation.resent')";

/** An invitation is in its recipient's language if they have an account, and otherwise in its sender's. */
function insertInvitations(isNew: string): string {
  return `with ${pace}, sent as (
      select seq, after, actor_id,
        coalesce(min(young_until, booked + ?4 * row_number() over (order by seq) - ${60 * minuteMs}), 0) due_at
      from audit_entry left join pace where ${isNew} and ${isInvitation}
    )
    insert or ignore into delivery (id, organization_id, seq, kind, address, language, people, invitation_id, due_at, overdue_at)
    select ${newDelivery}, seq, 'invitation', after ->> 'email',
      coalesce((select language from user where email = after ->> 'email'), (select language from user where id = actor_id)),
      1, after ->> 'invitationId', due_at, due_at
    from sent`;
}

function bookInvitations(isNew: string): string {
  return `with ${pace} replace into attempt_count
    select key, 0, max(booked, min(young_until, booked + ?4 * (select count(*) from audit_entry where ${isNew} and ${isInvitation})))
    from pace`;
}

/** `isNew` is the condition for the entries and notices that this pass covers. */
export function mailStatements(
  d1: D1Database,
  isNew: string,
  range: unknown[],
  quotas: Quotas,
): { inserts: D1PreparedStatement[]; booking: D1PreparedStatement } {
  const timed = [...range, Date.now()];
  const paced = [
    ...timed,
    Math.floor((60 * minuteMs) / quotas.newOrganizationInvitationsPerHour),
    quotas.newOrganizationDays * 24 * 60 * minuteMs,
  ];
  return {
    inserts: [
      d1.prepare(insertInvitations(isNew)).bind(...paced),
      d1.prepare(insertPersonal(isNew)).bind(...range),
      d1.prepare(insertFirstToAdmins(isNew)).bind(...timed),
      d1.prepare(insertDigests(isNew)).bind(...timed),
    ],
    booking: d1.prepare(bookInvitations(isNew)).bind(...paced),
  };
}
