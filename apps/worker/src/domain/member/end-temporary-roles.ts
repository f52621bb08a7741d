import { limits } from "@repo/contract";
import {
  type Change,
  giveRole,
  type Member,
  type MemberDependents,
  noDependents,
  type Organization,
} from "@repo/policy";
import { inArray, type SQL, sql } from "drizzle-orm";
import { member } from "../../db/schema.ts";
import { clock } from "../../engine/organization-rows.ts";
import type { Scope } from "../../engine/scope.ts";
import { dependentsOfRoles, membersWhere } from "./facts.ts";

const [mostPeople, mostHeld] = [limits.bulk, limits.dependents / 2].map((limit) => sql.raw(String(limit)));

/** As many as one write can take, going by what they hold, and always one. The engine comes back for the rest. */
function lapsedUserIds({ organizationId }: Scope): SQL {
  return sql`(select user_id from (
    select user_id, sum(held) over (order by user_id) - held held_by_earlier from (
      select user_id, (select count(*) from assignment where organization_id = member.organization_id and user_id = member.user_id) held
      from member where organization_id = ${organizationId} and role_until <= ${clock()} order by role_until limit ${mostPeople})
    ) where held_by_earlier < ${mostHeld})`;
}

/** The command that the engine runs whenever it finds a role past its end. */
export const endingTemporaryRoles = {
  facts: {
    members: membersWhere((scope) => inArray(member.userId, lapsedUserIds(scope))),
    dependents: dependentsOfRoles(lapsedUserIds),
  },
  decide: (
    organization: Organization,
    { members, dependents }: { members: Member[]; dependents: Map<string, MemberDependents> },
  ): Change[] =>
    members.flatMap((target) => {
      // A request for a lasting role outlives the temporary one.
      const held = { ...(dependents.get(target.userId) ?? noDependents), requests: [] };
      return target.temporary ? giveRole(organization, target, target.temporary.earlierRole, held) : [];
    }),
};
