import type { Outputs } from "@repo/contract";
import { and, eq, isNull } from "drizzle-orm";
import { member, organization } from "../../db/schema.ts";
import { reaches } from "../../engine/account.ts";
import type { Call } from "../../engine/call.ts";
import { loadAsUser } from "../../engine/load-rows.ts";

export async function listOrganizations(call: Call): Promise<Outputs["organization"]["list"]> {
  const { account, results } = await loadAsUser({ ...call, admitsConfined: true }, (db, userId) => [
    db
      .select({ id: organization.id, name: organization.name, slug: organization.slug })
      .from(member)
      .innerJoin(organization, eq(organization.id, member.organizationId))
      .where(and(eq(member.userId, userId), isNull(organization.deletedAt)))
      .orderBy(organization.name, organization.slug),
  ]);
  return { items: results[0].filter(({ id }) => reaches(account, id)) };
}
