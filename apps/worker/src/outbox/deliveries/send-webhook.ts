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

export async function sendWebhook(env: Env, pending: Delivery): Promise<void> {
  const db = connect(env.DB);
  const isEndpoint = eq(webhook.id, pending.webhookId ?? "");
  const [[endpoint], [row]] = await db.batch([
    db.select().from(webhook).where(isEndpoint),
    db
      .select()
      .from(auditEntry)
      .where(and(eq(auditEntry.organizationId, pending.organizationId), eq(auditEntry.seq, pending.seq))),
  ]);
  if (!endpoint || endpoint.disabled || !row) throw withCode("WEBHOOK_DISABLED");

  const entry = toEntry(row);
  const { ok, result } = await postEvent(env, endpoint, pending.id, {
    type: entry.action,
    timestamp: entry.at,
    data: entry,
  });
  const attemptLog = [...(pending.attemptLog ?? []), { at: new Date().toISOString(), result }].slice(-20);
  await db.update(delivery).set({ attemptLog }).where(eq(delivery.id, pending.id));
  if (ok) return;
  if (result !== "410") throw withCode(result);
  await writeAsSystem(env, {
    organizationId: pending.organizationId,
    facts: { found: webhooksWhere(() => isEndpoint) },
    decide: (_organization, { found }) =>
      found.filter(({ disabled }) => !disabled).map((gone) => webhookDisabled(gone, "gone")),
  });
  throw withCode("WEBHOOK_DISABLED");
}
