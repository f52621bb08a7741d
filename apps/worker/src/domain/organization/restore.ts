import type { Inputs, Outputs } from "@repo/contract";
import { decideRestoration, restorableMs } from "@repo/policy";
import { and, eq, gt, sql } from "drizzle-orm";
import { member, organization } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { mapFact, valueFact } from "../../engine/fact.ts";
import { loadAsUser } from "../../engine/load-rows.ts";
import { write } from "../../engine/write.ts";
import { membersWhere } from "../member/facts.ts";
import { overview } from "./facts.ts";
import { type OrganizationAfterWrite, organizationAfterWrite } from "./view.ts";

const firstOwner = mapFact(
  membersWhere(
    ({ organizationId }) => sql`${member.id} = (select id from member where organization_id = ${organizationId}
      and role = 'owner' order by created_at, id limit 1)`,
  ),
  ([found]) => found,
);

const isExternalIdTaken = valueFact(
  ({ organizationId }) => sql`exists (select 1 from organization where deleted_at is null
    and external_id = (select external_id from organization where id = ${organizationId}))`,
  Boolean,
);

export async function restoreOrganization(
  call: Call,
  { organizationId, reason }: Inputs["organization"]["restore"],
): Promise<OrganizationAfterWrite> {
  const written = await write(
    { ...call, seesDeleted: true },
    {
      organizationId,
      reason,
      requires: "organization:delete",
      attempt: { action: "organization.restored" },
      facts: { overview, owner: firstOwner, isExternalIdTaken },
      decide: (context, values, now) => decideRestoration(context, { ...values, now }),
    },
  );
  return organizationAfterWrite(written);
}

export async function listRestorable(call: Call): Promise<Outputs["organization"]["listDeleted"]> {
  const { id, name, slug, deletedAt } = organization;
  const { results } = await loadAsUser(call, (db, userId) => [
    db
      .select({ id, name, slug, deletedAt })
      .from(member)
      .innerJoin(organization, eq(id, member.organizationId))
      .where(
        and(
          eq(member.userId, userId),
          eq(member.role, "owner"),
          eq(organization.suspended, false),
          gt(sql`+${deletedAt}`, Date.now() - restorableMs),
        ),
      )
      .orderBy(name, slug),
  ]);
  const items = results[0].map((row) => ({
    ...row,
    restorableUntil: new Date(Number(row.deletedAt) + restorableMs).toISOString(),
  }));
  return { items };
}
