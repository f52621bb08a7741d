import type { Auth } from "./accounts.ts";

export function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

const styles = `
  :root { color-scheme: light dark; font: 14px/1.5 system-ui, sans-serif; --accent: light-dark(#0f766e, #5eead4); --line: light-dark(#e2e5e4, #2b302f) }
  * { box-sizing: border-box }
  body { margin: 0; color: light-dark(#151a19, #eef2f1); background: light-dark(#f8faf9, #0f1211) }
  header { border-bottom: 1px solid var(--line) }
  header > div, main { max-width: 64rem; margin: auto; padding: 1rem }
  header > div, nav, .row { display: flex; flex-wrap: wrap; align-items: center; gap: .5rem 1.25rem }
  main { padding-bottom: 0; overflow-wrap: anywhere }
  .brand { display: flex; align-items: center; gap: .5rem; margin-inline-end: auto; font-weight: 700 }
  a { color: var(--accent); text-decoration: none } a:hover { text-decoration: underline }
  h1 { font-size: 1.4rem }
  label { display: grid; gap: .25rem }
  input, button { font: inherit; height: 2.25rem; padding: 0 .75rem; border: 1px solid var(--line); border-radius: .5rem }
  button { background: none; cursor: pointer; white-space: nowrap }
  button.primary { border: 0; background: var(--accent); color: light-dark(#fff, #04211d); font-weight: 600 }
  .narrow { display: grid; gap: 1rem; max-width: 22rem; margin: 2rem auto } .narrow > * { margin: 0 }
  .row { align-items: end; gap: .75rem } [role=alert] { color: light-dark(#b4232a, #ff9d9f) }
  table { width: 100%; margin: 1.5rem 0; border-collapse: collapse }
  th, td { height: 3rem; border-bottom: 1px solid var(--line); text-align: start } td:last-child { text-align: end }
`;

function navigation({ organization: { slug }, can }: Auth): string {
  const addSeat = `<form method="post" action="/${slug}/seats"><button>Add a seat</button></form>`;
  return `<a href="/${slug}">Invoices</a><a href="/${slug}/team">Team</a><a href="/account/app/${slug}/roles">Roles</a>
    <a href="/account/account">Account</a>${can("plan:change") ? addSeat : ""}
    <form method="post" action="/_sign-out"><button>Sign out</button></form>`;
}

export function page(
  title: string,
  content: string,
  { auth, status = 200 }: { auth?: Auth; status?: number } = {},
): Response {
  const html = `<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width">
    <title>${title} · Ledgerly</title><link rel="icon" href="/account/logo.svg"><style>${styles}</style>
    <body><header><div><span class="brand"><img src="/account/logo.svg" alt="" height="24">Ledgerly</span>
    <nav>${auth ? navigation(auth) : '<a href="/account/signin">Sign in</a>'}</nav></div></header>
    <main>${content}</main></body></html>`;
  return new Response(html, {
    status,
    headers: { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" },
  });
}
