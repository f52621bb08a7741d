import type { Department } from "@repo/policy";
import { and, eq, sql } from "drizzle-orm";
import { department } from "../../db/schema.ts";
import { constantFact, type Fact, mapFact, rowsFact } from "../../engine/fact.ts";

/** The organization's version, which is always guarded, covers its departments. */
export function departments(id?: string): Fact<Department[]> {
  return ({ db, organizationId }) =>
    rowsFact(
      db
        .select({ id: department.id, name: department.name })
        .from(department)
        .where(and(eq(department.organizationId, organizationId), id === undefined ? undefined : eq(department.id, id)))
        .orderBy(sql`${department.name} collate nocase`),
      sql`null`,
      (rows) => rows,
    );
}

/** Null if none was asked for, undefined if there is no such department. */
export function oneDepartment(id: string | null | undefined): Fact<Department | null | undefined> {
  return id ? mapFact(departments(id), ([found]) => found) : constantFact(null);
}
