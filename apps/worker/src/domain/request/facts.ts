import { type OpenRequest, roleByKey } from "@repo/policy";
import { and, desc, eq, getTableColumns, gt, type SQL, sql } from "drizzle-orm";
import { member as membership, roleRequest, user } from "../../db/schema.ts";
import { now } from "../../db/statements.ts";
import { type Condition, type Fact, mapFact, rowsFact, ungated, versionsOf } from "../../engine/fact.ts";
import type { Scope } from "../../engine/scope.ts";

export type StoredRequest = OpenRequest & { sponsorName: string | null };

const newestFirst = (): SQL[] => [desc(roleRequest.expiresAt), desc(roleRequest.id)];

/** The open ones. Without a limit they are in no order. */
export function requestsWhere(
  condition?: Condition,
  limit = -1,
  order: (scope: Scope) => SQL[] = newestFirst,
): Fact<StoredRequest[]> {
  return (scope) => {
    const where = and(
      eq(roleRequest.organizationId, scope.organizationId),
      gt(sql`+${roleRequest.expiresAt}`, now),
      condition?.(scope),
    );
    const sponsorName = sql<string | null>`(select sponsor.name from user sponsor where sponsor.id = sponsor_id)`.as(
      "sponsor_name",
    );
    const query = scope.db
      .select({
        ...getTableColumns(roleRequest),
        name: user.name,
        email: user.email,
        sponsorName,
        heldRole: sql<string>`${membership.role}`.as("held_role"),
        earlierRole: membership.earlierRole,
      })
      .from(roleRequest)
      .innerJoin(user, eq(user.id, roleRequest.userId))
      .innerJoin(
        membership,
        and(eq(membership.userId, roleRequest.userId), eq(membership.organizationId, roleRequest.organizationId)),
      )
      .where(where)
      .orderBy(...(limit < 0 ? [] : order(scope)))
      .limit(limit);
    return rowsFact(query, versionsOf(roleRequest, where), (rows, roles) =>
      rows.map(({ userId, name, email, heldRole, earlierRole, ...row }) => ({
        ...row,
        heldRoles: [heldRole, earlierRole ?? []].flat().map((key) => roleByKey(roles, key)),
        member: { userId, name, email },
        role: roleByKey(roles, row.role),
      })),
    );
  };
}

export const ownRequests = requestsWhere(({ userId }) => eq(roleRequest.userId, userId));

export function oneRequest(id: string): Fact<StoredRequest | undefined> {
  return mapFact(ungated(requestsWhere(() => eq(roleRequest.id, id))), ([found]) => found);
}
