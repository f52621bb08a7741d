import { pickLanguage, type Translate } from "@repo/i18n";
import { appUrl, configurationOf, type Env } from "./env.ts";
import { translatorFor } from "./translators.ts";

/** Plain text throughout; `sendMail` makes it safe for the header and for HTML. */
export interface Letter {
  subject: string;
  heading: string;
  paragraphs: string[];
  action?: { label: string; url: string };
  footer: string;
}

export interface Recipient {
  address: string;
  language: string | null | undefined;
  /** For mail that they can do without. */
  unsubscribeUrl?: string;
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

function oneLine(text: string): string {
  return text.replace(/[\p{Cc}\s]+/gu, " ").trim();
}

/** Mail programs show no SVG. */
function logoHtml(env: Env): string {
  const { logo, name } = configurationOf(env);
  if (logo.endsWith(".svg")) return "";
  return `<img src="${escapeHtml(appUrl(env, logo))}" alt="${escapeHtml(name)}" height="32" style="display:block;margin:0 0 16px">\n`;
}

function toHtml(
  env: Env,
  { subject, heading, paragraphs, action, footer }: Letter,
  language: string,
  direction: string,
): string {
  const accent = configurationOf(env).colors?.light.accent ?? "#4f46e5";
  const button = `display:inline-block;padding:10px 16px;border-radius:8px;background:${accent};color:#fff;text-decoration:none;font-weight:600`;
  return `<!doctype html>
<html lang="${language}" dir="${direction}">
<head><meta charset="utf-8"><meta name="viewport" content="width=device-width"><title>${escapeHtml(subject)}</title></head>
<body style="margin:0;padding:24px 12px;background:#fafafb">
<div dir="${direction}" style="max-width:480px;margin:auto;padding:24px;border:1px solid #e6e6eb;border-radius:12px;background:#fff;color:#18181d;font:15px/1.5 system-ui,sans-serif;overflow-wrap:anywhere">
${logoHtml(env)}<h1 style="margin:0 0 16px;font-size:18px">${escapeHtml(heading)}</h1>
${paragraphs.map((paragraph) => `<p style="margin:0 0 12px">${escapeHtml(paragraph)}</p>`).join("\n")}
${action ? `<p style="margin:20px 0"><a href="${escapeHtml(action.url)}" style="${button}">${escapeHtml(action.label)}</a></p>` : ""}
<p style="margin:0;color:#5f616e;font-size:13px">${escapeHtml(footer)}</p>
</div>
</body>
</html>`;
}

export async function sendMail(env: Env, recipient: Recipient, compose: (t: Translate) => Letter): Promise<void> {
  const language = pickLanguage([recipient.language]);
  const translator = await translatorFor(language, configurationOf(env));

  // A line break in a name could otherwise add a header, or pose as a paragraph of ours.
  const composed = compose(translator.t);
  const letter = { ...composed, subject: oneLine(composed.subject), paragraphs: composed.paragraphs.map(oneLine) };
  const link = letter.action ? [`${letter.action.label}\n${letter.action.url}`] : [];
  await env.EMAIL.send({
    from: { name: translator.t("app.name"), email: env.MAIL_FROM },
    to: recipient.address,
    subject: letter.subject,
    text: [oneLine(letter.heading), ...letter.paragraphs, ...link, oneLine(letter.footer)].join("\n\n"),
    html: toHtml(env, letter, language, translator.dir()),
    ...(recipient.unsubscribeUrl && {
      headers: {
        "List-Unsubscribe": `<${recipient.unsubscribeUrl}>`,
        "List-Unsubscribe-Post": "List-Unsubscribe=One-Click",
      },
    }),
  });
}
