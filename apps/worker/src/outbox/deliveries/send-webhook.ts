import { type Change, type Webhook, webhookDisabled } from "@repo/policy";
import { and, eq } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { auditEntry, delivery, productTrailId, productWebhook, webhook } from "../../db/schema.ts";
import { toEntry } from "../../domain/audit/view.ts";
import { productWebhooks, webhooksWhere } from "../../domain/webhook/facts.ts";
import { postEvent } from "../../domain/webhook/post-event.ts";
import { organizationIdOf } from "../../domain/webhook/view.ts";
import { writeAsProduct } from "../../engine/as-product.ts";
import { writeAsSystem } from "../../engine/as-system.ts";
import { serviceCall } from "../../engine/call.ts";
import type { Env } from "../../lib/env.ts";
import type { Delivery } from "./attempts.ts";

const withCode = (code: string): Error =>
  Object.assign(new Error(`The endpoint did not take the event: ${code}`), { code });

/** After a 410. */
async function switchOff(env: Env, { kind, organizationId, webhookId }: Delivery): Promise<void> {
  const disable = (endpoints: Webhook[]): Change[] =>
    endpoints.filter(({ id, disabled }) => id === webhookId && !disabled).map((gone) => webhookDisabled(gone, "gone"));
  if (kind === "webhook")
    return writeAsSystem(env, {
      organizationId,
      facts: { endpoints: webhooksWhere() },
      decide: (_organization, { endpoints }) => disable(endpoints),
    });
  await writeAsProduct(serviceCall(env, { kind: "system" }), {
    trailId: productTrailId,
    facts: { endpoints: productWebhooks },
    decide: (_actor, { endpoints }) => ({ changes: disable(endpoints) }),
  });
}

export async function sendWebhook(env: Env, pending: Delivery): Promise<void> {
  const db = connect(env.DB);
  const table = pending.kind === "webhook" ? webhook : productWebhook;
  const [[endpoint], [row]] = await db.batch([
    db
      .select()
      .from(table)
      .where(eq(table.id, pending.webhookId ?? "")),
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
    organizationId: organizationIdOf(pending.organizationId),
    data: entry,
  });
  const attemptLog = [...(pending.attemptLog ?? []), { at: new Date().toISOString(), result }].slice(-20);
  await db.update(delivery).set({ attemptLog }).where(eq(delivery.id, pending.id));
  if (ok) return;
  if (result !== "410") throw withCode(result);
  await switchOff(env, pending);
  throw withCode("WEBHOOK_DISABLED");
}
