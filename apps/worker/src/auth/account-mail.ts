import { limits } from "@repo/contract";
import type { Translate } from "@repo/i18n";
import { countMail } from "../db/mail-count.ts";
import { runAll } from "../db/statements.ts";
import { take } from "../engine/allowances.ts";
import { inBackground } from "../lib/background.ts";
import type { Env } from "../lib/env.ts";
import { type Letter, sendMail } from "../lib/mail.ts";
import { linkLifetimeMinutes } from "./links.ts";

export interface Recipient {
  email: string;
  language?: string | null | undefined;
}

type LinkKind = "verify" | "reset" | "existing" | "newAddress";

/** It counts towards the day's mail, but no quota of ours holds it back. */
async function sendAccountMail(env: Env, to: Recipient, compose: (t: Translate) => Letter): Promise<void> {
  await sendMail(env, { address: to.email, language: to.language }, compose);
  inBackground("count mail", () => runAll(env.DB, [countMail([null])]));
}

/** It is not queued: the link is a secret that should not be stored, and the person can ask again. */
export function sendLink(env: Env, kind: LinkKind, to: Recipient, url: string, spareUrl?: string): Promise<void> {
  return sendAccountMail(env, to, (t) => ({
    subject: t(`mail.${kind}.subject`),
    heading: t(`mail.${kind}.subject`),
    paragraphs: [t(`mail.${kind}.body`)],
    action: { label: t(`mail.${kind}.action`), url },
    footer: spareUrl ? `${t("mail.footer.account")} ${t("mail.spareLink")} ${spareUrl}` : t("mail.footer.account"),
  }));
}

/**
 * For mail that anyone can ask for. It is sent after the response, so that timing does not tell whether an account
 * exists. Past the limit nothing is sent, and the holder loses nothing: the links that they have outlast the count.
 */
export function sendWithinLimit(env: Env, kind: LinkKind, { email }: Recipient, send: () => Promise<void>): void {
  inBackground(`${kind} mail`, async () => {
    const wait = await take(env, {
      key: `${kind} mail ${email}`,
      limit: limits.linkMails,
      minutes: linkLifetimeMinutes,
    });
    if (wait === 0) await send();
  });
}

export type SecurityEvent =
  | "passwordChanged"
  | "twoFactorOn"
  | "twoFactorOff"
  | "backupCodes"
  | "wayAdded"
  | "wayRemoved"
  | "addressAsked"
  | "addressChanged"
  | "accountDeleted";

/** Tells the holder of a change to how they sign in. `detail` words what it concerns. The mail has no link to act on. */
export function tellHolder(env: Env, event: SecurityEvent, to: Recipient, detail?: (t: Translate) => string): void {
  inBackground(`${event} mail`, () =>
    sendAccountMail(env, to, (t) => ({
      subject: t(`mail.security.${event}`),
      heading: t(`mail.security.${event}`),
      paragraphs: [...(detail ? [detail(t)] : []), t("mail.security.ifYou")],
      footer: t(
        event === "addressChanged" || event === "accountDeleted" ? "mail.security.contact" : "mail.security.ifNotYou",
      ),
    })),
  );
}

/** Tells the holder of what the product or its operator has done to their account. */
export function tellHolderOfSupport(
  env: Env,
  event: "twoFactorReset" | "signedOut",
  to: Recipient,
  reason: string | undefined,
): void {
  inBackground(`${event} mail`, () =>
    sendAccountMail(env, to, (t) => ({
      subject: t(`mail.support.${event}`),
      heading: t(`mail.support.${event}`),
      paragraphs: [t(`mail.support.${event}Body`), ...(reason ? [t("entry.reason", { reason })] : [])],
      footer: t("mail.support.footer"),
    })),
  );
}
