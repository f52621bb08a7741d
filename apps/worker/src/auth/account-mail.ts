import { inBackground } from "../lib/background.ts";
import type { Env } from "../lib/env.ts";
import { sendMail } from "../lib/mail.ts";

/**
 * Sent after the response, so that its timing does not tell whether an account exists. It is not queued:
 * the link is a secret that should not be stored, and the person can ask again.
 */
export async function sendAccountMail(
  env: Env,
  kind: "verify" | "reset" | "existing",
  user: { email: string; language?: string | null },
  url: string,
): Promise<void> {
  inBackground(`${kind} mail`, () =>
    sendMail(env, { address: user.email, language: user.language }, (t) => ({
      subject: t(`mail.${kind}.subject`),
      heading: t(`mail.${kind}.subject`),
      paragraphs: [t(`mail.${kind}.body`)],
      action: { label: t(`mail.${kind}.action`), url },
      footer: t("mail.footer.account"),
    })),
  );
}
