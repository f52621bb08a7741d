import { webhookDisabled } from "@repo/policy";
import { and, eq } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { auditEntry, delivery, webhook } from "../../db/schema.ts";
import { toEntry } from "../../domain/audit/view.ts";
import { webhooksWhere } from "../../domain/webhook/facts.ts";
import { postEvent } from "../../domain/webhook/post-event.ts";
import { writeAsSystem } from "../../engine/as-system.ts";
import type { Env } from "../../lib/env.ts";
import type { Delivery } from "./attempts.ts";

const withCode = (code: string): Error =>
  Object.assign(new Error(`The endpoint did not take the event: ${code}`), { code });

export async function sendWebhook(env: Env, owed: Delivery): Promise<void> {
  const db = connect(env.DB);
  const isEndpoint = eq(webhook.id, owed.webhookId ?? "");
  const [[endpoint], [row]] = await db.batch([
    db.select().from(webhook).where(isEndpoint),
    db
      .select()
      .from(auditEntry)
      .where(and(eq(auditEntry.organizationId, owed.organizationId), eq(auditEntry.seq, owed.seq))),
  ]);
  if (!endpoint || endpoint.disabled || !row) throw withCode("WEBHOOK_DISABLED");

  const entry = toEntry(row);
  const { ok, result } = await postEvent(env, endpoint, owed.id, {
    type: entry.action,
    timestamp: entry.at,
    data: entry,
  });
  const attemptLog = [...(owed.attemptLog ?? []), { at: new Date().toISOString(), result }].slice(-20);
  await db.update(delivery).set({ attemptLog }).where(eq(delivery.id, owed.id));
  if (ok) return;
  if (result !== "410") throw withCode(result);
  await writeAsSystem(env, {
    organizationId: owed.organizationId,
    facts: { found: webhooksWhere(() => isEndpoint) },
    decide: (_organization, { found }) =>
      found.filter(({ disabled }) => !disabled).map((gone) => webhookDisabled(gone, "gone")),
  });
  throw withCode("WEBHOOK_DISABLED");
}
