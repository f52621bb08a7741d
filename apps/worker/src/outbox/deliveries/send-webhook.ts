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
import { giveUpMs, longestWaitMs, setbackError } from "./schedule.ts";

/** An endpoint that keeps hanging holds a consumer for ten seconds a try, which other tenants' deliveries wait for. */
const restAfterTimeoutMs = 30_000;

async function switchOff(
  env: Env,
  { kind, organizationId, webhookId }: Delivery,
  why: "gone" | "failing",
): Promise<void> {
  const disable = (endpoints: Webhook[]): Change[] =>
    endpoints
      .filter(({ id, disabled }) => id === webhookId && !disabled)
      .map((endpoint) => webhookDisabled(endpoint, why));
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
  if (!endpoint || endpoint.disabled || !row) throw setbackError({ code: "WEBHOOK_DISABLED" });
  if (endpoint.restsUntil && endpoint.restsUntil > Date.now())
    throw setbackError({ code: pending.error, notBefore: endpoint.restsUntil, untried: true });

  const entry = toEntry(row);
  const { ok, result, waitMs } = await postEvent(env, endpoint, pending.id, {
    type: entry.action,
    timestamp: entry.at,
    organizationId: organizationIdOf(pending.organizationId),
    data: entry,
  });
  const attemptLog = [...(pending.attemptLog ?? []), { at: new Date().toISOString(), result }].slice(-20);
  const now = Date.now();
  const restMs = result === "timeout" && endpoint.failingSince ? restAfterTimeoutMs : waitMs;
  const restsUntil = !ok && restMs ? now + Math.min(restMs, longestWaitMs) : undefined;
  const failingSince = ok ? null : (endpoint.failingSince ?? now);
  const isNews = restsUntil !== undefined || failingSince !== endpoint.failingSince;
  await db.batch([
    db.update(delivery).set({ attemptLog }).where(eq(delivery.id, pending.id)),
    ...(isNews ? [db.update(table).set({ failingSince, restsUntil }).where(eq(table.id, endpoint.id))] : []),
  ]);
  if (failingSince === null) return;
  if (result !== "410" && now - failingSince < giveUpMs) throw setbackError({ code: result, notBefore: restsUntil });
  await switchOff(env, pending, result === "410" ? "gone" : "failing");
  throw setbackError({ code: "WEBHOOK_DISABLED" });
}
