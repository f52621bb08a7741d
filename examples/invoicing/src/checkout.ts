import { RolecallError } from "@rolecall/sdk";
import type { Accounts } from "./accounts.ts";
import { checkoutPage, thanksPage } from "./pages.ts";

/** A real product does this once its payment provider says that the customer has paid, and takes the id from there. */
export async function checkOut(rolecall: Accounts, form: FormData): Promise<Response> {
  const [name = "", ownerEmail = "", orderId] = ["company", "email", "order"].map((field) =>
    String(form.get(field) ?? ""),
  );
  const seats = Number(form.get("seats"));
  try {
    await rolecall.api.product.createOrganization({ name, ownerEmail, seats, externalId: orderId });
  } catch (error) {
    if (error instanceof RolecallError && error.status === 400) return checkoutPage(error.message);
    throw error;
  }
  return thanksPage(ownerEmail);
}

export async function addSeat(rolecall: Accounts, organizationId: string): Promise<void> {
  const { seats } = await rolecall.api.organizations.get({ organizationId });
  await rolecall.api.product.updateOrganization({ organizationId, seats: seats && seats + 1 });
}
