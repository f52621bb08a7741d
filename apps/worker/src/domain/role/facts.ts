import { limits } from "@repo/contract";
import type { RoleUse } from "@repo/policy";
import { and, eq, sql } from "drizzle-orm";
import { invitation, member, memberCount } from "../../db/schema.ts";
import { type Condition, constantFact, type Fact, type Facts, rowsFact } from "../../engine/fact.ts";
import { invitationsWhere, isPending } from "../invitation/facts.ts";
import { administrators, membersWhere } from "../member/facts.ts";
import { requestsWhere } from "../request/facts.ts";

export function roleUses(
  key: string,
  isGoing: boolean,
): Facts<Pick<RoleUse, "holders" | "requests" | "invitations" | "administrators">> {
  const holdsOrReturnsTo: Condition = ({ organizationId }) => sql`${member.userId} in (
    select user_id from member where organization_id = ${organizationId} and role = ${key}
    union all
    select user_id from member where organization_id = ${organizationId} and role_until is not null and earlier_role = ${key})`;
  return {
    holders: isGoing ? membersWhere(holdsOrReturnsTo, limits.reassigned + 1) : constantFact([]),
    requests: isGoing ? requestsWhere() : constantFact([]),
    invitations: invitationsWhere(() => and(isPending, eq(invitation.role, key))),
    administrators,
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
