import { createRolecall } from "@rolecall/sdk";

type Env = { ROLECALL: Fetcher; ROLECALL_URL: string; ROLECALL_PRODUCT_KEY: string };

export default {
  async fetch(request: Request, env: Env): Promise<Response> {
    const rolecall = createRolecall({ url: env.ROLECALL_URL, key: env.ROLECALL_PRODUCT_KEY, fetch: env.ROLECALL });
    if (rolecall.handles(request)) return rolecall.forward(request);

    const slug = new URL(request.url).pathname.split("/")[1];
    const auth = await rolecall.authenticate(request, { organization: slug });
    if (!auth.ok) return auth.response;
    if (!auth.can("invoice:read")) return new Response(null, { status: 403 });
    return Response.json({ for: auth.user.email, of: auth.organization.name, invoices: [] });
  },
};
