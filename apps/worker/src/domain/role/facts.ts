import { limits } from "@repo/contract";
import type { RoleUse } from "@repo/policy";
import { and, desc, eq, type SQL, sql } from "drizzle-orm";
import { invitation, memberCount } from "../../db/schema.ts";
import { constantFact, type Fact, type Facts, rowsFact } from "../../engine/fact.ts";
import type { Scope } from "../../engine/scope.ts";
import { groups, roleGroupIdsOf } from "../group/facts.ts";
import { invitationsWhere, isPending } from "../invitation/facts.ts";
import { administrators, membersById, temporaryAdmins } from "../member/facts.ts";
import { requestsWhere } from "../request/facts.ts";

type Uses = Pick<
  RoleUse,
  "groups" | "groupIds" | "holders" | "requests" | "invitations" | "administrators" | "temporaryAdmins"
>;

/** Those who hold a role, may come back to it, or are in a group that carries it. */
function holderIds(key: string, limit: number): (scope: Scope) => SQL {
  return ({ organizationId }) => sql`(
    select id from member where organization_id = ${organizationId} and role = ${key} and role_group_id is null
    union all select id from member where organization_id = ${organizationId} and role_until is not null and earlier_role = ${key}
    union all select id from member where organization_id = ${organizationId} and own_role = ${key}
      and not exists (select 1 from group_member join member_group on member_group.id = group_id where member_id = member.id and member_group.role = ${key})
    union all select distinct member_id from member_group join group_member on group_id = id where member_group.organization_id = ${organizationId} and role = ${key}
    limit ${limit})`;
}

function holderFacts(
  key: string,
  isGoing: boolean,
  limit: number,
): Facts<Pick<Uses, "holders" | "groups" | "groupIds">> {
  if (!isGoing) return { holders: constantFact([]), groups: constantFact([]), groupIds: constantFact(new Map()) };
  const ids = holderIds(key, limit);
  return { holders: membersById(ids), groups, groupIds: roleGroupIdsOf(ids) };
}

export function roleUses(key: string, isGoing: boolean): Facts<Uses> {
  return {
    ...holderFacts(key, isGoing, limits.reassigned + 1),
    requests: isGoing ? requestsWhere() : constantFact([]),
    invitations: invitationsWhere(() => and(isPending, eq(invitation.role, key)), [desc(invitation.expiresAt)]),
    administrators,
    temporaryAdmins,
  };
}

/** One holder is enough to show that a role is in use, or that its replacement will not do. */
export function sampleOfRoleUses(key: string, isGoing: boolean): Facts<Uses> {
  return {
    ...holderFacts(key, isGoing, 1),
    requests: constantFact([]),
    invitations: constantFact([]),
    administrators: constantFact([]),
    temporaryAdmins: constantFact([]),
  };
}

export const holderCounts: Fact<Map<string, number>> = ({ db, organizationId }) =>
  rowsFact(
    db
      .select()
      .from(memberCount)
      .where(and(eq(memberCount.organizationId, organizationId), eq(memberCount.departmentId, ""))),
    sql`null`,
    (rows) => new Map(rows.map(({ role, members }) => [role, members])),
  );
