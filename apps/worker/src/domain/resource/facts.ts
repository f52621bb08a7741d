import type { Assignment, Person, Resource } from "@repo/policy";
import { and, eq, inArray, type Placeholder, type SQL, sql } from "drizzle-orm";
import { assignment, resource, user } from "../../db/schema.ts";
import { listOf } from "../../db/statements.ts";
import { type Condition, type Fact, mapFact, rowsFact, versionsOf } from "../../engine/fact.ts";

export type StoredResource = Resource & { assigned: number };

const { id, kind, name, adminOnly, seats, assigned } = resource;
export const resourceColumns = { id, kind, name, adminOnly, seats, assigned };

/** The organization's version covers their settings. A decision that rests on `assigned` needs a fact of its own. */
export function resourcesWhere(condition: Condition): Fact<StoredResource[]> {
  return (scope) =>
    rowsFact(
      scope.db
        .select(resourceColumns)
        .from(resource)
        .where(and(sql`+${resource.organizationId} = ${scope.organizationId}`, condition(scope))),
      sql`null`,
      (rows) => rows,
    );
}

export function resourcesById(ids: readonly string[] | Placeholder): Fact<StoredResource[]> {
  return resourcesWhere(() => inArray(resource.id, listOf(ids)));
}

export function oneResource(resourceId: string): Fact<StoredResource | undefined> {
  return mapFact(resourcesById([resourceId]), ([found]) => found);
}

export function assignmentsWhere(condition: Condition, limit = -1, orderBy: SQL[] = []): Fact<Assignment[]> {
  return (scope) => {
    const where = and(eq(assignment.organizationId, scope.organizationId), condition(scope));
    const query = scope.db
      .select({ ...resourceColumns, ...holderColumns, userId: assignment.userId, status: assignment.status })
      .from(assignment)
      .innerJoin(resource, eq(resource.id, assignment.resourceId))
      .leftJoin(user, eq(user.id, assignment.userId))
      .where(where)
      .orderBy(...orderBy)
      .limit(limit);
    return rowsFact(query, versionsOf(assignment, where, limit), (rows) =>
      rows.map((row) => ({ resource: row, holder: toHolder(row), status: row.status })),
    );
  };
}

/** Blank once the account is deleted; the trail has who it was. */
export const holderColumns = {
  holderName: sql<string>`coalesce(${user.name}, '')`.as("holder_name"),
  email: sql<string>`coalesce(${user.email}, '')`.as("email"),
};

export function toHolder(row: { userId: string; holderName: string; email: string }): Person {
  return { userId: row.userId, name: row.holderName, email: row.email };
}
