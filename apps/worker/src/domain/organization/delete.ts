import type { Inputs } from "@repo/contract";
import { decideOrganizationDeletion } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import type { StoredOrganization } from "../../engine/organization-rows.ts";
import { write } from "../../engine/write.ts";
import { administrators } from "../member/facts.ts";

/** Answers with the organization as it was. */
export async function deleteOrganization(
  call: Call,
  { organizationId }: Inputs["organization"]["delete"],
): Promise<StoredOrganization> {
  const { organization } = await write(call, {
    organizationId,
    requires: "organization:delete",
    attempt: { action: "organization.deleted" },
    facts: { administrators },
    decide: (context, values) => decideOrganizationDeletion(context, values.administrators),
  });
  return organization;
}
