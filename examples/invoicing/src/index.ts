// Ledgerly: a small invoicing product, whose accounts, members and roles are all Rolecall's.
import { accountsOf, type Env } from "./accounts.ts";
import { addSeat, checkOut } from "./checkout.ts";
import { addInvoice, listInvoices, voidInvoice } from "./invoices.ts";
import { checkoutPage, invoicesPage, problemPage, refusedPage, teamPage } from "./pages.ts";
import { receiveEvent } from "./webhook.ts";

export default {
  async fetch(request, env): Promise<Response> {
    const rolecall = accountsOf(env);
    if (rolecall.handles(request)) return rolecall.forward(request);

    const [, slug = "", action = ""] = new URL(request.url).pathname.split("/");
    const route = `${request.method} /${action}`;
    if (slug === "") return request.method === "POST" ? checkOut(rolecall, await request.formData()) : checkoutPage();
    if (slug === "_sign-out" && request.method === "POST") return rolecall.signOut(request);
    if (slug === "_events") return receiveEvent(request, env);

    const auth = await rolecall.authenticate(request, { organization: slug });
    if (!auth.ok) return auth.status === 401 || auth.response.status === 302 ? auth.response : problemPage(auth);
    if (route === "GET /team") return teamPage(auth);
    if (!auth.can("invoice:read")) return refusedPage(auth, "see invoices");
    if (route === "GET /") return invoicesPage(auth, await listInvoices(env, auth.organization.id));

    if (route === "POST /invoices") {
      if (!auth.can("invoice:write")) return refusedPage(auth, "write invoices");
      await addInvoice(env, auth.organization.id, await request.formData());
    } else if (route === "POST /void") {
      if (!auth.can("invoice:void")) return refusedPage(auth, "void invoices");
      await voidInvoice(env, auth.organization.id, await request.formData());
    } else if (route === "POST /seats") {
      if (!auth.can("plan:change")) return refusedPage(auth, "change the plan");
      await addSeat(rolecall, auth.organization.id);
    } else return new Response("Not found", { status: 404 });
    const back = `/${auth.organization.slug}${action === "seats" ? "/team" : ""}`;
    return new Response(null, { status: 303, headers: { location: back } });
  },
} satisfies ExportedHandler<Env>;
