import type { Inputs } from "@repo/contract";
import { asActor, decideNewOrganization, roleByKey } from "@repo/policy";
import { sql } from "drizzle-orm";
import { writeAsGuest } from "../../engine/as-guest.ts";
import type { Call } from "../../engine/call.ts";
import { configurationOf } from "../../lib/env.ts";
import { newMember } from "../member/view.ts";
import { foundingIds, slugTaken } from "./facts.ts";
import { newOrganization, type OrganizationAfterWrite } from "./view.ts";

type Input = Inputs["organization"]["create"] & { logo?: string | null; metadata?: string | null };

export async function createOrganization(
  call: Call,
  { name, slug, logo = null, metadata = null }: Input,
): Promise<OrganizationAfterWrite> {
  const organizationId = crypto.randomUUID();
  const ids = foundingIds();
  const { account, changes, at } = await writeAsGuest(call, {
    organizationId: sql`${organizationId}`,
    newOrganizationId: organizationId,
    facts: { isSlugTaken: slugTaken(call.env, slug) },
    decide: ({ account }, { isSlugTaken }) =>
      decideNewOrganization(
        account,
        { name, slug, logo, metadata, isSlugTaken, ...ids },
        configurationOf(call.env).createOrganizations,
      ),
  });
  const organization = newOrganization(call.env, organizationId, changes, at);
  const founder = newMember(account, {
    id: ids.memberId,
    organizationId,
    role: roleByKey(organization.roles, "owner"),
    createdAt: at,
  });
  return {
    account,
    organization,
    actor: asActor(founder),
    overview: {
      departments: [],
      hasGroups: false,
      hasOtherMembers: false,
      tallies: "",
      openRequests: 0,
      seatsUsed: null,
    },
  };
}
