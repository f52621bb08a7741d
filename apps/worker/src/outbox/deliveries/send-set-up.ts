import type { Entry } from "@repo/contract";
import { wordEntry } from "@repo/i18n";
import { createLink, verificationUrl } from "../../auth/links.ts";
import { appUrl, basePath, type Env } from "../../lib/env.ts";
import { sendMail } from "../../lib/mail.ts";
import type { Delivery } from "./attempts.ts";

const linkMinutes = 7 * 24 * 60;

/** For someone whom the product has added, and who cannot sign in yet. Its link is made only now, so it is never stored. */
export async function sendSetUpMail(
  env: Env,
  pending: Delivery,
  userId: string,
  organization: { name: string; slug: string },
): Promise<void> {
  const token = await createLink(env, "verify-email", userId, {}, linkMinutes);
  const callbackURL = appUrl(env, "/signin", { redirect: `${basePath(env)}/?organization=${organization.slug}` });
  const url = verificationUrl(env, token, callbackURL);
  const names = { organization: organization.name };
  await sendMail(env, pending, (t) => ({
    subject: t("mail.setUp.subject", names),
    heading: t("mail.setUp.subject", names),
    paragraphs: [t("mail.setUp.body", names)],
    action: { label: t("setUp.title"), url },
    footer: t("mail.setUp.footer"),
  }));
}

/** For someone who has been added, and can sign in already. It leads to the product's home if there is one. */
export async function sendWelcomeMail(
  env: Env,
  pending: Delivery,
  entry: Entry,
  organization: { name: string; slug: string },
): Promise<void> {
  const names = { organization: organization.name };
  await sendMail(env, pending, (t) => ({
    subject: t("mail.setUp.subject", names),
    heading: t("mail.setUp.subject", names),
    paragraphs: [t("form.labelled", { label: t("members.column.role"), value: wordEntry(t, entry).after })],
    action: { label: t("mail.open", names), url: appUrl(env, "/", { organization: organization.slug }) },
    footer: t("mail.footer.personal", names),
  }));
}
