import { limits } from "@repo/contract";
import { type Change, giveRole, type Holdings, type Member, noHoldings, type Organization } from "@repo/policy";
import { inArray, type SQL, sql } from "drizzle-orm";
import { member } from "../../db/schema.ts";
import { clock } from "../../engine/organization-rows.ts";
import type { Scope } from "../../engine/scope.ts";
import { holdingsOfAll, membersWhere } from "./facts.ts";

function lapsedUserIds({ organizationId }: Scope): SQL {
  return sql`(select user_id from member where organization_id = ${organizationId} and role_until <= ${clock()}
    order by role_until limit ${limits.bulk})`;
}

/** The command that the engine runs whenever it finds a role past its end. */
export const endingTemporaryRoles = {
  facts: {
    members: membersWhere((scope) => inArray(member.userId, lapsedUserIds(scope))),
    holdings: holdingsOfAll(lapsedUserIds),
  },
  decide: (
    organization: Organization,
    { members, holdings }: { members: Member[]; holdings: Map<string, Holdings> },
  ): Change[] =>
    members.flatMap((target) => {
      // A request for a lasting role outlives the temporary one.
      const held = { ...(holdings.get(target.userId) ?? noHoldings), requests: [] };
      return target.temporary ? giveRole({ organization }, target, target.temporary.earlierRole, held) : [];
    }),
};
