import { connect } from "../../../db/client.ts";
import { session } from "../../../db/schema.ts";
import { type Call, lookupFor, paramsFor } from "../../../engine/call.ts";
import { loadAsUser } from "../../../engine/load-rows.ts";
import { invalidInput } from "../../../lib/errors.ts";

export async function activeOrganization(call: Call): Promise<string | undefined> {
  const { results } = await loadAsUser(call, (db) => [
    db.select({ id: session.activeOrganizationId }).from(session).where(lookupFor(call).isSession),
  ]);
  return results[0][0]?.id ?? undefined;
}

export async function namedOrActive(call: Call, organizationId: string | undefined): Promise<string> {
  const found = organizationId || (await activeOrganization(call));
  if (!found) throw invalidInput({ field: "organizationId", message: "Required when no organization is active" });
  return found;
}

export async function setActive(call: Call, organizationId: string | null): Promise<void> {
  await connect(call.env.DB)
    .update(session)
    .set({ activeOrganizationId: organizationId })
    .where(lookupFor(call).isSession)
    .run(paramsFor(call));
}
