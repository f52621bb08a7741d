import { wordEntry } from "@repo/i18n";
import { and, count, desc, eq, getTableColumns, gte, lt, sql } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { auditEntry, notice } from "../../db/schema.ts";
import { selectAll } from "../../db/statements.ts";
import { type EntryRow, toEntry } from "../../domain/audit/view.ts";
import { ownNotices } from "../../domain/notice/facts.ts";
import { appUrl, type Env } from "../../lib/env.ts";
import { type Recipient, sendMail } from "../../lib/mail.ts";
import type { Delivery } from "./attempts.ts";

const listedAtMost = 20;

interface Digest {
  total: number;
  newest: (EntryRow & { people: number })[];
}

/** An admin's notices about others, from this delivery's to that of the next mail that they are owed. */
export async function readDigest(
  env: Env,
  { organizationId, seq, address }: Delivery,
  userId: string,
): Promise<Digest> {
  const db = connect(env.DB);
  const nextMail = sql`coalesce((select min(seq) from delivery where organization_id = ${organizationId} and address = ${address}
    and kind in ('admin', 'digest') and seq > ${seq}), ${Number.MAX_SAFE_INTEGER})`;
  const covered = ownNotices(
    { organizationId, userId },
    gte(notice.seq, seq),
    lt(notice.seq, nextMail),
    eq(notice.personal, false),
  );
  const [[counted], newest] = await selectAll(env.DB, [
    db.select({ total: count() }).from(notice).where(covered),
    db
      .select({ ...getTableColumns(auditEntry), people: notice.people })
      .from(notice)
      .innerJoin(auditEntry, and(eq(auditEntry.organizationId, notice.organizationId), eq(auditEntry.seq, notice.seq)))
      .where(covered)
      .orderBy(desc(notice.seq))
      .limit(listedAtMost),
  ]);
  return { total: counted?.total ?? 0, newest };
}

export function mailDigest(
  env: Env,
  to: Recipient,
  place: { name: string; slug: string },
  { total, newest }: Digest,
): Promise<void> {
  const organization = place.name;
  return sendMail(env, to, (t) => {
    const sentence = t("mail.digest.heading", { total });
    const lines = newest.map(({ people, ...row }) => {
      const worded = wordEntry(t, toEntry(row), { people });
      return worded.after
        ? t("form.labelled", { label: worded.sentence, value: worded.after.slice(0, 200) })
        : worded.sentence;
    });
    return {
      subject: t("mail.subject", { organization, sentence }),
      heading: sentence,
      paragraphs: total > lines.length ? [...lines, t("mail.digest.more", { total: total - lines.length })] : lines,
      action: { label: t("mail.open", { organization }), url: appUrl(env, `/app/${place.slug}/notices`) },
      footer: t("mail.footer.admin", { organization }),
    };
  });
}
