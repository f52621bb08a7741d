import type { Module, ModuleGrant } from "@repo/policy";
import { and, eq, sql } from "drizzle-orm";
import { module, moduleGrant, user } from "../../db/schema.ts";
import { type Condition, type Fact, rowsFact, versionsOf } from "../../engine/fact.ts";
import { holderColumns, toHolder } from "../resource/facts.ts";

export function grantsWhere(condition: Condition, limit = -1): Fact<ModuleGrant[]> {
  return (scope) => {
    const where = and(eq(moduleGrant.organizationId, scope.organizationId), condition(scope));
    const roleName = sql<string>`(select value ->> 'name' from json_each(${module.roles}) where value ->> 'key' = ${moduleGrant.role})`;
    const { userId, role, resourceIds } = moduleGrant;
    const query = scope.db
      .select({
        userId,
        role,
        resourceIds,
        module: moduleGrant.module,
        moduleName: module.name,
        roleName: roleName.as("role_name"),
        ...holderColumns,
      })
      .from(moduleGrant)
      .innerJoin(module, and(eq(module.organizationId, moduleGrant.organizationId), eq(module.key, moduleGrant.module)))
      .leftJoin(user, eq(user.id, userId))
      .where(where)
      .limit(limit);
    return rowsFact(query, versionsOf(moduleGrant, where, limit), (rows) =>
      rows.map((row) => ({ ...row, holder: toHolder(row) })),
    );
  };
}

/** Covered by the organization's version. */
export const modules: Fact<Module[]> = ({ db, organizationId }) =>
  rowsFact(
    db
      .select({ key: module.key, name: module.name, billing: module.billing, roles: module.roles })
      .from(module)
      .where(eq(module.organizationId, organizationId))
      .orderBy(module.key),
    sql`null`,
    (rows) => rows,
  );
