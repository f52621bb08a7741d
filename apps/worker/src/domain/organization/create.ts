import type { Inputs } from "@repo/contract";
import { builtInRoles, decideNewOrganization } from "@repo/policy";
import { sql } from "drizzle-orm";
import type { Call } from "../../engine/call.ts";
import { writeAsGuest } from "../../engine/write.ts";
import { slugTaken } from "./facts.ts";

type Input = Inputs["organization"]["create"] & { logo?: string | null; metadata?: string | null };

export async function createOrganization(
  call: Call,
  { name, slug, logo = null, metadata = null }: Input,
): Promise<{ organizationId: string }> {
  const organizationId = crypto.randomUUID();
  const ids = {
    memberId: crypto.randomUUID(),
    roleIds: Object.fromEntries(Object.keys(builtInRoles).map((key) => [key, crypto.randomUUID()])),
  };
  await writeAsGuest(call, {
    organizationId: sql`${organizationId}`,
    newOrganizationId: organizationId,
    facts: { isSlugTaken: slugTaken(slug) },
    decide: ({ account }, { isSlugTaken }) =>
      decideNewOrganization(account, { name, slug, logo, metadata, isSlugTaken, ...ids }),
  });
  return { organizationId };
}
