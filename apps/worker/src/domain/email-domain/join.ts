import type { Inputs, Outputs } from "@repo/contract";
import { decideJoinByDomain } from "@repo/policy";
import { sql } from "drizzle-orm";
import { organization } from "../../db/schema.ts";
import { writeAsGuest } from "../../engine/as-guest.ts";
import type { Call } from "../../engine/call.ts";
import { loadAsUser } from "../../engine/load-rows.ts";
import type { StoredOrganization } from "../../engine/organization-rows.ts";
import { isAddressDisputed, isDeprovisioned } from "../scim/facts.ts";
import { joiningFacts, toJoining, wasRemovedFrom } from "./facts.ts";

export async function listJoinable(call: Call): Promise<Outputs["domains"]["listJoinable"]> {
  const { results } = await loadAsUser(call, (db, userId) => {
    const email = sql`(select email from user where id = ${userId} and email_verified)`;
    const ownDomain = sql`substr(${email}, instr(${email}, '@') + 1)`;
    const place = sql`(select organization_id from domain where name = ${ownDomain} and verified = 1 and auto_join)`;
    return [
      db
        .select({ id: organization.id, name: organization.name, slug: organization.slug })
        .from(organization)
        .where(
          sql`id = ${place} and deleted_at is null and not suspended and not ${isDeprovisioned(sql`organization.id`, email)} and not ${wasRemovedFrom(sql`organization.id`, email)}
            and not ${isAddressDisputed(sql`organization.id`, email)} and not exists (select 1 from member where organization_id = organization.id and user_id = ${userId})`,
        ),
    ];
  });
  return { items: results[0] };
}

export async function joinByDomain(
  call: Call,
  { organizationId }: Inputs["domains"]["join"],
): Promise<Outputs["domains"]["join"]> {
  const { email } = (await loadAsUser(call, () => [])).account;
  const memberId = crypto.randomUUID();
  const written = await writeAsGuest(call, {
    organizationId: sql`coalesce((select organization_id from used_slug where slug = ${organizationId}), ${organizationId})`,
    facts: joiningFacts(email),
    decide: ({ account, organization }, facts) =>
      organization && account.email === email
        ? decideJoinByDomain(account, toJoining(organization, account, facts, memberId))
        : { refusal: "OUTSIDE_DOMAINS" },
  });
  return written.organization as StoredOrganization;
}
