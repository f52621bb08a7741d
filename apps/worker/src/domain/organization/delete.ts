import type { Inputs } from "@repo/contract";
import { administrativeRoleKeys, decideOrganizationDeletion } from "@repo/policy";
import { inArray } from "drizzle-orm";
import { member } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import type { StoredOrganization } from "../../engine/organization-rows.ts";
import { write } from "../../engine/write.ts";
import { membersWhere } from "../member/facts.ts";

const someAdministrators = membersWhere(() => inArray(member.role, [...administrativeRoleKeys]), 100);

/** Answers with the organization as it was. */
export async function deleteOrganization(
  call: Call,
  { organizationId }: Inputs["organization"]["delete"],
): Promise<StoredOrganization> {
  const { organization } = await write(call, {
    organizationId,
    requires: "organization:delete",
    attempt: { action: "organization.deleted" },
    facts: { administrators: someAdministrators },
    decide: (context, values) => decideOrganizationDeletion(context, values.administrators),
  });
  return organization;
}
