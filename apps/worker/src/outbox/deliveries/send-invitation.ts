import { roleName } from "@repo/i18n";
import { and, eq, gt } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { delivery, invitation, organization, organizationRole } from "../../db/schema.ts";
import { selectAll } from "../../db/statements.ts";
import { isPending, selectInvitations } from "../../domain/invitation/facts.ts";
import { appUrl, type Env } from "../../lib/env.ts";
import { sendMail } from "../../lib/mail.ts";
import type { Delivery } from "./attempts.ts";
import { setbackError } from "./schedule.ts";

export async function sendInvitation(env: Env, pending: Delivery): Promise<boolean> {
  const db = connect(env.DB);
  const [[sent], [place], roles, resent] = await selectAll(env.DB, [
    selectInvitations(db, { where: and(eq(invitation.id, pending.invitationId ?? ""), isPending) }),
    db.select().from(organization).where(eq(organization.id, pending.organizationId)),
    db.select().from(organizationRole).where(eq(organizationRole.organizationId, pending.organizationId)),
    db
      .select({ id: delivery.id })
      .from(delivery)
      .where(and(eq(delivery.invitationId, pending.invitationId ?? ""), gt(delivery.seq, pending.seq)))
      .limit(1),
  ]);
  // It ended while its mail waited, or was sent again: a dead link helps nobody, nor does a second copy.
  if (!sent || !place || sent.expiresAt <= new Date() || resent.length > 0) return false;
  if (place.deletedAt) throw setbackError({ code: null, untried: true });
  await sendMail(env, pending, (t) => {
    const names = {
      organization: place.name,
      inviter: sent.inviterName ?? place.name,
      role: roleName(t, sent.role, roles.find(({ role }) => role === sent.role)?.label),
    };
    return {
      subject: t("mail.invitation.subject", names),
      heading: t("invitation.title", names),
      paragraphs: [t("invitation.body", names)],
      action: { label: t("mail.invitation.action"), url: appUrl(env, `/invitations/${sent.id}`) },
      footer: t("mail.invitation.footer"),
    };
  });
  return true;
}
