import { and, eq, type SQL, sql } from "drizzle-orm";
import { delivery, notice } from "../../db/schema.ts";

export const isUnread = sql`${notice.read} = 0`;

export function ownNotices(
  { organizationId, userId }: Record<"organizationId" | "userId", SQL | string>,
  ...conditions: SQL[]
): SQL | undefined {
  return and(eq(notice.organizationId, organizationId), eq(notice.userId, userId), ...conditions);
}

/** Mail only: a webhook's deliveries are listed with its endpoint. */
export const hasFailed = sql`${delivery.status} = 'failed' and ${delivery.webhookId} is null`;
