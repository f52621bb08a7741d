import type { Inputs, ProductOrganization } from "@repo/contract";
import { decideTerms } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { constantFact, unguarded, valueFact } from "../../engine/fact.ts";
import { countSeats } from "../../engine/seats.ts";
import { write } from "../../engine/write.ts";
import { customerWithExternalId, toCustomer } from "./facts.ts";

export async function setTerms(
  call: Call,
  { organizationId, reason, ...wanted }: Inputs["product"]["updateOrganization"],
): Promise<ProductOrganization> {
  const { organization, changes, values } = await write(call, {
    organizationId,
    reason,
    requires: "organization:update",
    attempt: { action: "organization.updated" },
    facts: {
      namesake: wanted.externalId ? customerWithExternalId(wanted.externalId) : constantFact(undefined),
      seatsUsed: unguarded<number>(valueFact((scope) => countSeats(scope.organizationId), Number)),
    },
    decide: (context, { namesake }) =>
      decideTerms(context, wanted, namesake !== undefined && namesake.id !== context.organization.id),
  });
  const updated = { ...organization, ...changes.find((change) => change.action === "organization.updated")?.after };
  return toCustomer({ ...updated, seatsUsed: updated.seats && values.seatsUsed });
}
