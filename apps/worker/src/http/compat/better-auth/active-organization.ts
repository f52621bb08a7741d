import { connect } from "../../../db/client.ts";
import { session } from "../../../db/schema.ts";
import { type Call, lookupFor, paramsFor } from "../../../engine/call.ts";
import { loadAsUser } from "../../../engine/load-rows.ts";
import { invalidInput } from "../../../lib/errors.ts";
import { describeError, log } from "../../../lib/log.ts";

export async function activeOrganization(call: Call): Promise<string | undefined> {
  const { results } = await loadAsUser({ ...call, admitsConfined: true }, (db) => [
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

/** The write is saved by now, so a failure here must not be answered as its failure. The client can set it again. */
export async function setActiveAfterWrite(call: Call, organizationId: string): Promise<void> {
  await setActive(call, organizationId).catch((error: unknown) =>
    log("warn", "set_active.failed", { error: describeError(error) }),
  );
}
