import { makerIdOf, type Webhook } from "@repo/policy";
import { and, eq, sql } from "drizzle-orm";
import { productWebhook, webhook } from "../../db/schema.ts";
import { type Condition, type Fact, rowsFact, versionsOf } from "../../engine/fact.ts";

export type StoredWebhook = Webhook & typeof webhook.$inferSelect;

export function webhooksWhere(condition?: Condition): Fact<StoredWebhook[]> {
  return (scope) => {
    const where = and(eq(webhook.organizationId, scope.organizationId), condition?.(scope));
    return rowsFact(scope.db.select().from(webhook).where(where), versionsOf(webhook, where), (rows) => rows);
  };
}

/** What an organization's endpoints and the product's have in common. */
export type Endpoint = Omit<typeof productWebhook.$inferSelect, "since">;

export const productWebhooks: Fact<(Webhook & Endpoint)[]> = ({ db }) =>
  rowsFact(db.select().from(productWebhook), versionsOf(productWebhook, sql`true`), (rows) =>
    rows.map((row) => ({ ...row, userId: makerIdOf({ kind: "product" }) })),
  );
