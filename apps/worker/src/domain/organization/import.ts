import { type Inputs, limits, type Outputs } from "@repo/contract";
import { planImportedOrganization } from "@repo/policy";
import { sql } from "drizzle-orm";
import { productTrailId } from "../../db/schema.ts";
import { listOf } from "../../db/statements.ts";
import { serviceOf } from "../../engine/as-product.ts";
import { loadGuardedAsService } from "../../engine/as-system.ts";
import type { Call } from "../../engine/call.ts";
import { valueFact } from "../../engine/fact.ts";
import { untilCommitted } from "../../engine/retry.ts";
import { targetsOf, usersWith } from "../user/facts.ts";
import { viewVerdict } from "../user/view.ts";
import { foundingIds, slugTaken } from "./facts.ts";

/** A large organization comes in several calls, the first with an owner. Each is one write, and can be repeated. */
export async function importOrganization(
  productCall: Call,
  { dryRun, ...wanted }: Inputs["product"]["importOrganization"],
): Promise<Outputs["product"]["importOrganization"]> {
  const call: Call = { ...productCall, via: "import" };
  const { id, members } = wanted;
  const userIds = members.map(({ userId }) => userId);
  const { roleIds } = foundingIds();
  const facts = {
    isSlugTaken: slugTaken(call.env, wanted.slug),
    // As a slug it would lead to another organization, and an organization that was made here is not the one in the file.
    isIdTaken: valueFact(
      () => sql`(${id} = ${productTrailId} or exists (select 1 from used_slug where slug = ${id} and organization_id <> ${id})
        or exists (select 1 from audit_entry where organization_id = ${id} and seq = 1 and via <> 'import'))`,
      Boolean,
    ),
    existed: valueFact(() => sql`exists (select 1 from organization where id = ${id})`, Boolean),
    memberCount: valueFact(
      () =>
        sql`coalesce((select members from member_count where organization_id = ${id} and role = '' and department_id = ''), 0)`,
      Number,
    ),
    users: usersWith(userIds),
    joinedIds: targetsOf(id, "team.member.added", userIds),
    takenMemberIds: valueFact(
      () => sql`(select json_group_array(id) from member where id in ${listOf(members.map((each) => each.id))})`,
      (json): string[] => JSON.parse(String(json)),
    ),
  };
  const { planned } = await untilCommitted(call, async () => {
    const { organization, values, guard } = await loadGuardedAsService(call, id, facts);
    // In a dry run the users have not been made.
    const users = dryRun ? userIds.map((userId) => ({ userId, name: "", email: "" })) : values.users;
    const planned = planImportedOrganization(wanted, {
      ...values,
      users,
      organization,
      roleIds,
      memberLimit: limits.members,
    });
    const parts = dryRun ? [] : [{ organization: organization ?? { id, lastSeq: 0 }, changes: planned.changes }];
    return { plan: { guards: [guard], actor: serviceOf(call), at: new Date(), parts }, result: { planned } };
  });
  return { organization: viewVerdict(planned.verdict), members: planned.members.map(viewVerdict) };
}
