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
import { dependentsOfAll, membersWhere } from "./facts.ts";

function lapsedUserIds({ organizationId }: Scope): SQL {
  return sql`(select user_id from member where organization_id = ${organizationId} and role_until <= ${clock()}
    order by role_until limit ${limits.bulk})`;
}

/** The command that the engine runs whenever it finds a role past its end. */
export const endingTemporaryRoles = {
  facts: {
    members: membersWhere((scope) => inArray(member.userId, lapsedUserIds(scope))),
    dependents: dependentsOfAll(lapsedUserIds),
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
