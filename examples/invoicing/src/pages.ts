import type { Refused } from "@rolecall/sdk";
import type { Auth } from "./accounts.ts";
import type { Invoice } from "./invoices.ts";
import { escapeHtml, page } from "./layout.ts";

/** The order's id is in the form, so a second click makes no second organization. */
export function checkoutPage(problem?: string): Response {
  const form = `<form method="post" class="narrow"><h1>Start with Ledgerly</h1>
    ${problem ? `<p role="alert">${escapeHtml(problem)}</p>` : ""}
    <input type="hidden" name="order" value="${crypto.randomUUID()}">
    <label>Company <input name="company" required maxlength="200"></label>
    <label>Your email <input name="email" type="email" required></label>
    <label>Seats <input name="seats" type="number" value="2" min="1" max="100" required></label>
    <button class="primary">Check out</button></form>`;
  return page("Check out", form, { status: problem ? 400 : 200 });
}

export function thanksPage(email: string): Response {
  return page(
    "Thank you",
    `<div class="narrow"><h1>Thank you</h1><p>We have sent a link to ${escapeHtml(email)}.</p></div>`,
  );
}

/** Everyone sees the Void button, so that a refusal can be tried. */
export function invoicesPage(auth: Auth, invoices: Invoice[]): Response {
  const { slug, name } = auth.organization;
  const rows = invoices.map(({ id, customer, amount, isVoid }) => {
    const button = `<form method="post" action="/${slug}/void"><button name="id" value="${id}">Void</button></form>`;
    return `<tr><td>${escapeHtml(customer)}</td><td>€${amount.toFixed(2)}</td><td>${isVoid ? "Voided" : button}</td></tr>`;
  });
  const table = `<table><tr><th>Customer</th><th>Amount</th><td></td></tr>${rows.join("")}</table>`;
  const content = `<h1>Invoices of ${escapeHtml(name)}</h1>
    <form method="post" action="/${slug}/invoices" class="row">
    <label>Customer <input name="customer" required maxlength="100"></label>
    <label>Amount <input name="amount" type="number" min="0" step="0.01" required></label>
    <button class="primary">Add invoice</button></form>${rows.length > 0 ? table : "<p>There are no invoices yet.</p>"}`;
  return page("Invoices", content, { auth });
}

export function teamPage(auth: Auth): Response {
  const { slug } = auth.organization;
  const members = `
    <script type="module" src="/account/embed.js"></script>
    <rolecall-members organization="${slug}"></rolecall-members>`;
  return page("Team", members, { auth });
}

export function problemPage({ status, code, message }: Refused): Response {
  return page("No access", `<div class="narrow"><h1>${escapeHtml(message)}</h1><p>${escapeHtml(code)}</p></div>`, {
    status,
  });
}

export function refusedPage(auth: Auth, deed: string): Response {
  return page(
    "Not allowed",
    `<h1>Your role does not let you ${deed}</h1><p>An admin of your team can change that.</p>`,
    { auth, status: 403 },
  );
}
