import { limits } from "@repo/contract";
import type { RoleUse } from "@repo/policy";
import { and, desc, eq, sql } from "drizzle-orm";
import { invitation, member, memberCount } from "../../db/schema.ts";
import { constantFact, type Fact, type Facts, rowsFact } from "../../engine/fact.ts";
import type { StoredMember } from "../../engine/member-rows.ts";
import { invitationsWhere, isPending } from "../invitation/facts.ts";
import { administrators, membersWhere, temporaryAdmins } from "../member/facts.ts";
import { requestsWhere } from "../request/facts.ts";

type Uses = Pick<RoleUse, "holders" | "requests" | "invitations" | "administrators" | "temporaryAdmins">;

/** Those who hold a role or will come back to it. */
function holdersOf(key: string, limit: number): Fact<StoredMember[]> {
  return membersWhere(
    ({ organizationId }) => sql`${member.userId} in (
      select user_id from member where organization_id = ${organizationId} and role = ${key}
      union all
      select user_id from member where organization_id = ${organizationId} and role_until is not null and earlier_role = ${key}
      limit ${limit})`,
  );
}

export function roleUses(key: string, isGoing: boolean): Facts<Uses> {
  return {
    holders: isGoing ? holdersOf(key, limits.reassigned + 1) : constantFact([]),
    requests: isGoing ? requestsWhere() : constantFact([]),
    invitations: invitationsWhere(() => and(isPending, eq(invitation.role, key)), [desc(invitation.expiresAt)]),
    administrators,
    temporaryAdmins,
  };
}

/** One holder is enough to show that a role is in use, or that its replacement will not do. */
export function sampleOfRoleUses(key: string, isGoing: boolean): Facts<Uses> {
  return {
    holders: isGoing ? holdersOf(key, 1) : constantFact([]),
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
