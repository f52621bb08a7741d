import type { Webhook } from "@repo/policy";
import { and, eq } from "drizzle-orm";
import { webhook } from "../../db/schema.ts";
import { type Condition, type Fact, rowsFact, versionsOf } from "../../engine/fact.ts";

export type StoredWebhook = Webhook & typeof webhook.$inferSelect;

export function webhooksWhere(condition?: Condition): Fact<StoredWebhook[]> {
  return (scope) => {
    const where = and(eq(webhook.organizationId, scope.organizationId), condition?.(scope));
    return rowsFact(scope.db.select().from(webhook).where(where), versionsOf(webhook, where), (rows) => rows);
  };
}
