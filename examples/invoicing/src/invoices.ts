// Kept under the organization's id, which never changes. Its slug can.
import type { Env } from "./accounts.ts";

export interface Invoice {
  id: string;
  customer: string;
  amount: number;
  isVoid: boolean;
}

function save(env: Env, organizationId: string, invoice: Invoice): Promise<void> {
  return env.INVOICES.put(`${organizationId}/${invoice.id}`, "", { metadata: invoice });
}

/** The first thousand. */
export async function listInvoices(env: Env, organizationId: string): Promise<Invoice[]> {
  const { keys } = await env.INVOICES.list<Invoice>({ prefix: `${organizationId}/` });
  return keys.flatMap(({ metadata }) => metadata ?? []);
}

export function addInvoice(env: Env, organizationId: string, form: FormData): Promise<void> {
  const id = `${Date.now()}-${crypto.randomUUID()}`;
  const customer = String(form.get("customer")).slice(0, 100);
  return save(env, organizationId, { id, customer, amount: Number(form.get("amount")) || 0, isVoid: false });
}

export async function voidInvoice(env: Env, organizationId: string, form: FormData): Promise<void> {
  const invoice = (await listInvoices(env, organizationId)).find(({ id }) => id === form.get("id"));
  if (invoice) await save(env, organizationId, { ...invoice, isVoid: true });
}

export async function deleteInvoices(env: Env, organizationId: string): Promise<void> {
  for (const { id } of await listInvoices(env, organizationId)) await env.INVOICES.delete(`${organizationId}/${id}`);
}
