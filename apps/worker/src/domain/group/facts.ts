import { limits } from "@repo/contract";
import { type Group, type GroupedMembers, limitExceeded, roleByKey } from "@repo/policy";
import { and, eq, type SQL, sql } from "drizzle-orm";
import { groupMember, member, memberGroup } from "../../db/schema.ts";
import { type Condition, type Fact, type Facts, rowsFact } from "../../engine/fact.ts";
import type { Scope } from "../../engine/scope.ts";
import { refusalFailure } from "../../lib/errors.ts";
import { dependentsOfRoles, membersById } from "../member/facts.ts";

export type StoredGroup = Group & Pick<typeof memberGroup.$inferSelect, "listed" | "version" | "updatedAt">;

/** Covered by the organization's version. */
export function groupsWhere(condition?: Condition): Fact<StoredGroup[]> {
  return (scope) =>
    rowsFact(
      scope.db
        .select()
        .from(memberGroup)
        .where(and(eq(memberGroup.organizationId, scope.organizationId), condition?.(scope)))
        .orderBy(memberGroup.nameKey),
      sql`null`,
      (rows, roles) => rows.map((row) => ({ ...row, role: row.role === null ? null : roleByKey(roles, row.role) })),
    );
}

export const groups: Fact<StoredGroup[]> = groupsWhere();

/** A condition on `member`. */
export function inGroup(groupId: string): SQL {
  return sql`${member.id} in (select member_id from group_member where group_id = ${groupId})`;
}

/**
 * By member id: their groups that carry a role, and `also` if they are in that. `memberIds` is a subquery for members
 * who are facts too, since their versions cover this.
 */
export function roleGroupIdsOf(memberIds: (scope: Scope) => SQL, also: SQL = sql`false`): Fact<Map<string, string[]>> {
  return (scope) =>
    rowsFact(
      scope.db
        .select({ memberId: groupMember.memberId, groupId: groupMember.groupId })
        .from(groupMember)
        .where(sql`member_id in ${memberIds(scope)} and +organization_id = ${scope.organizationId}
          and (select role is not null or ${also} from member_group where id = group_id)`)
        .limit(limits.groupLinks + 1),
      sql`null`,
      (rows) => {
        if (rows.length > limits.groupLinks) throw refusalFailure(limitExceeded(limits.groupLinks));
        const byMember = Map.groupBy(rows, ({ memberId }) => memberId);
        return new Map([...byMember].map(([memberId, links]) => [memberId, links.map(({ groupId }) => groupId)]));
      },
    );
}

/** What the rules need about the members whom a change to the group `groupId` concerns. */
export function groupedMembers(
  memberIds: (scope: Scope) => SQL,
  groupId: string,
  { isPreview = false } = {},
): Facts<GroupedMembers> {
  const userIds = (scope: Scope): SQL => sql`(select user_id from member where id in ${memberIds(scope)})`;
  return {
    members: membersById(memberIds),
    groupIds: roleGroupIdsOf(memberIds, sql`id = ${groupId}`),
    dependents: dependentsOfRoles(userIds, isPreview ? ["grants"] : []),
  };
}
