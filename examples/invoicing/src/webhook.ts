import { verifyWebhook } from "@rolecall/sdk";
import type { Env } from "./accounts.ts";
import { deleteInvoices } from "./invoices.ts";

export async function receiveEvent(request: Request, env: Env): Promise<Response> {
  const event = await verifyWebhook(request, env.ROLECALL_WEBHOOK_SECRET).catch(() => undefined);
  if (!event) return new Response("Bad signature", { status: 401 });
  if (event.type === "organization.deleted") await deleteInvoices(env, event.organizationId);
  return new Response(null, { status: 204 });
}
