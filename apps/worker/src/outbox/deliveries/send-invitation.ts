import { roleName } from "@repo/i18n";
import { and, eq } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { invitation, organization, organizationRole } from "../../db/schema.ts";
import { selectAll } from "../../db/statements.ts";
import { isPending, selectInvitations } from "../../domain/invitation/facts.ts";
import { appUrl, type Env } from "../../lib/env.ts";
import { sendMail } from "../../lib/mail.ts";
import type { Delivery } from "./attempts.ts";

export async function sendInvitation(env: Env, pending: Delivery): Promise<boolean> {
  const db = connect(env.DB);
  const [[sent], [place], roles] = await selectAll(env.DB, [
    selectInvitations(db, { where: and(eq(invitation.id, pending.invitationId ?? ""), isPending) }),
    db.select().from(organization).where(eq(organization.id, pending.organizationId)),
    db.select().from(organizationRole).where(eq(organizationRole.organizationId, pending.organizationId)),
  ]);
  // It ended while its mail waited: a dead link helps nobody.
  if (!sent || !place || place.deletedAt || sent.expiresAt <= new Date()) return false;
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
