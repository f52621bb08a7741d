import { wordEntry } from "@repo/i18n";
import { administrativeRoleKeys } from "@repo/policy";
import { and, eq, getTableColumns, inArray, sql } from "drizzle-orm";
import { unsubscribeUrlFor } from "../../auth/unsubscribe.ts";
import { connect, type Reader } from "../../db/client.ts";
import { auditEntry, delivery, member, organization, user } from "../../db/schema.ts";
import { listOf, now, selectAll } from "../../db/statements.ts";
import { toEntry } from "../../domain/audit/view.ts";
import { appUrl, type Env } from "../../lib/env.ts";
import { type Recipient, sendMail } from "../../lib/mail.ts";
import { memoizeWeak } from "../../lib/memoize-weak.ts";
import type { Delivery } from "./attempts.ts";
import { mailDigest, readDigest } from "./send-digest.ts";
import { sendSetUpMail, sendWelcomeMail } from "./send-set-up.ts";

const selectSubjects = memoizeWeak((db: Reader) => {
  const administrator = db
    .select({ id: member.userId })
    .from(member)
    .innerJoin(user, eq(user.id, member.userId))
    .where(
      and(
        eq(user.email, delivery.address),
        eq(user.noticeMail, true),
        eq(member.suspended, false),
        sql`(${member.roleUntil} is null or ${member.roleUntil} > ${now})`,
        eq(member.organizationId, delivery.organizationId),
        inArray(member.role, [...administrativeRoleKeys]),
      ),
    );
  const { name, slug, deletedAt } = organization;
  return db
    .select({
      deliveryId: delivery.id,
      row: getTableColumns(auditEntry),
      place: { name, slug, deletedAt },
      // Whoever can sign in through the provider that added them has no account to set up.
      unverifiedUserId: sql<string | null>`(select id from user where email = ${delivery.address} and not email_verified
        and not (${auditEntry.via} = 'scim' and exists (select 1 from sso_connection where organization_id = ${delivery.organizationId})))`.as(
        "unverified_user_id",
      ),
      administratorId: sql<string | null>`${administrator}`.as("administrator_id"),
    })
    .from(delivery)
    .innerJoin(
      auditEntry,
      and(eq(auditEntry.organizationId, delivery.organizationId), eq(auditEntry.seq, delivery.seq)),
    )
    .innerJoin(organization, eq(organization.id, delivery.organizationId))
    .where(inArray(delivery.id, listOf(sql.placeholder("ids"))));
});

type Subject = ReturnType<typeof selectSubjects>["_"]["result"][number];

/** Sends the notices among these deliveries. The first one reads what all of them are about. */
export function noticeSender(env: Env, ids: string[]): (pending: Delivery) => Promise<boolean> {
  let reading: Promise<readonly [Subject[]]> | undefined;
  return async (pending) => {
    reading ??= selectAll(env.DB, [selectSubjects(connect(env.DB))], { ids: JSON.stringify(ids), now: Date.now() });
    const [subjects] = await reading;
    const subject = subjects.find(({ deliveryId }) => deliveryId === pending.id);
    if (!subject) throw new Error(`Entry ${pending.seq} of ${pending.organizationId} is missing.`);
    const { unverifiedUserId, row, place } = subject;
    if (unverifiedUserId && unverifiedUserId === row.targetId && row.action === "team.member.added")
      return !place.deletedAt && sendSetUpMail(env, pending, unverifiedUserId, place).then(() => true);
    if (row.action === "team.member.added" && row.targetEmail === pending.address && pending.kind === "personal")
      return !place.deletedAt && sendWelcomeMail(env, pending, toEntry(row), place).then(() => true);
    if (pending.kind === "personal") return mailNotice(env, pending, subject).then(() => true);

    // It can come days later, when the recipient may no longer be told about others, or want to be.
    const { administratorId } = subject;
    if (!administratorId || place.deletedAt) return false;
    const unsubscribeUrl = await unsubscribeUrlFor(env, administratorId);
    const digest = pending.kind === "digest" ? await readDigest(env, pending, administratorId) : undefined;
    if (digest && digest.total > 1) await mailDigest(env, { ...pending, unsubscribeUrl }, place, digest);
    else await mailNotice(env, { ...pending, unsubscribeUrl }, subject);
    return true;
  };
}

async function mailNotice(env: Env, pending: Delivery & Recipient, { row, place }: Subject): Promise<void> {
  const entry = toEntry(row);
  const personal = pending.kind === "personal";
  const isGone = place.deletedAt !== null || (personal && entry.action === "team.member.removed");
  const organizationName = place.name;
  const url = (page: string): string => appUrl(env, `/app/${place.slug}/${page}`);
  const reviewId = personal && entry.after?.reviewId;
  const page = reviewId ? `activity/reviews/${reviewId}` : personal ? "members" : "notices";
  const footer = reviewId ? "reviewer" : personal ? "personal" : "admin";
  await sendMail(env, pending, (t) => {
    const { sentence, before, after } = wordEntry(t, entry, {
      personal: entry.target?.email === pending.address,
      people: pending.people,
    });
    return {
      subject: t("mail.subject", { organization: organizationName, sentence }),
      heading: sentence,
      paragraphs: [
        before ? t("mail.before", { value: before }) : "",
        after ? t("mail.after", { value: after }) : "",
        entry.action === "organization.deleted" ? t("mail.restorable") : "",
        entry.reason ? t("entry.reason", { reason: entry.reason }) : "",
      ].filter(Boolean),
      action: isGone ? undefined : { label: t("mail.open", { organization: organizationName }), url: url(page) },
      footer: t(`mail.footer.${footer}`, { organization: organizationName }),
    };
  });
}
