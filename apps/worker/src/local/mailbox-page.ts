import { configurationOf, type Env } from "../lib/env.ts";
import { escapeHtml } from "../lib/mail.ts";
import { readMail } from "./mailbox.ts";

/** A developer's tool, so in English alone. Each message shows in a sandboxed frame. */
export async function mailboxPage(env: Env, to: string | null): Promise<Response> {
  const { items } = await readMail(env, to);
  const messages = items.map(
    (mail, index) => `<details name="mail" ${index === 0 ? "open" : ""}>
      <summary><b><bdi>${escapeHtml(mail.subject)}</bdi></b> <small>${escapeHtml(mail.to)}</small></summary>
      <iframe title="${escapeHtml(mail.subject)}" loading="lazy" sandbox="allow-top-navigation-by-user-activation"
        srcdoc="${escapeHtml(mail.html.replace("<head>", '<head><base target="_top">'))}"></iframe>
    </details>`,
  );
  const page = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <title>Local mailbox · ${escapeHtml(configurationOf(env).name)}</title>
    <style>
      :root { color-scheme: light dark; font: 14px/1.5 system-ui, sans-serif }
      main { max-width: 44rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: anywhere }
      form { display: flex; gap: .5rem; margin-bottom: 1rem } input { flex: 1; min-width: 0 } input, button { font: inherit; padding: .4rem .7rem }
      details { border-top: 1px solid #8884 } summary { padding: .6rem 0; cursor: pointer } small { margin-inline-start: .5rem }
      iframe { width: 100%; height: 24rem; border: 0; border-radius: .5rem }
    </style>
    <main><h1>Local mailbox</h1>
    <form><input name="to" type="search" aria-label="Recipient" placeholder="Recipient" value="${escapeHtml(to ?? "")}"><button>Show</button></form>
    ${messages.join("") || "<p>No mail yet. Nothing leaves this machine; whatever is sent shows here.</p>"}</main></html>`;
  return new Response(page, {
    headers: {
      "content-type": "text/html; charset=utf-8",
      "content-security-policy":
        "default-src 'none'; style-src 'unsafe-inline'; img-src 'self'; frame-ancestors 'none'",
    },
  });
}
