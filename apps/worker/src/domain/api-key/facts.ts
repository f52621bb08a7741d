import type { ApiKey } from "@repo/policy";
import { and, eq, getTableColumns, sql } from "drizzle-orm";
import { apiKey, user } from "../../db/schema.ts";
import { type Condition, type Fact, rowsFact, versionsOf } from "../../engine/fact.ts";

export type StoredKey = ApiKey & typeof apiKey.$inferSelect;

export function keysWhere(condition?: Condition): Fact<StoredKey[]> {
  return (scope) => {
    const where = and(eq(apiKey.organizationId, scope.organizationId), condition?.(scope));
    const query = scope.db
      .select({
        ...getTableColumns(apiKey),
        holderName: sql<string>`${user.name}`.as("holder_name"),
        email: user.email,
      })
      .from(apiKey)
      .innerJoin(user, eq(user.id, apiKey.userId))
      .where(where);
    return rowsFact(query, versionsOf(apiKey, where), (rows) =>
      rows.map((row) => ({ ...row, holder: { userId: row.userId, name: row.holderName, email: row.email } })),
    );
  };
}
