import { type Actor, holds, type PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import { type Decision, limitExceeded } from "./decision.ts";
import type { MemberDependents, Webhook } from "./dependents.ts";
import type { WebhookSnapshot } from "./snapshots.ts";
import { leavesKnownSecret } from "./temporary-admins.ts";

export function mayManageIntegrations(actor: Actor): boolean {
  return holds(actor, "integration:manage");
}

const privateName = /(^|\.)(localhost|local|localdomain|internal|intranet|lan|home|corp|arpa|test|invalid)$/;

/** Public `https` names only. An address is refused whatever its range, since `URL` reads many spellings as one. */
export function isDeliverableUrl(text: string, { allowLoopback }: { allowLoopback: boolean }): boolean {
  if (!URL.canParse(text)) return false;
  const { protocol, username, password, hostname } = new URL(text);
  if (username || password) return false;
  if (["localhost", "127.0.0.1", "[::1]"].includes(hostname))
    return allowLoopback && ["http:", "https:"].includes(protocol);
  const name = hostname.replace(/\.+$/, "");
  return protocol === "https:" && /\.[a-z][a-z0-9-]*$/.test(name) && !privateName.test(name);
}

/** Only the origin goes into the trail, because a URL's path is often a secret. */
function snapshotWebhook({ id, url, disabled }: Omit<Webhook, "userId">): WebhookSnapshot {
  return { webhookId: id, origin: new URL(url).origin, disabled };
}

export function webhookDisabled(webhook: Webhook, why: NonNullable<Webhook["disabled"]>): Change {
  return {
    action: "webhook.disabled",
    target: null,
    before: snapshotWebhook(webhook),
    after: snapshotWebhook({ ...webhook, disabled: why }),
  };
}

/** An endpoint receives the whole trail, so it stops when its creator may no longer read that. */
export function disableWebhooksOf({ webhooks }: MemberDependents): Change[] {
  return webhooks.filter(({ disabled }) => !disabled).map((webhook) => webhookDisabled(webhook, "creator"));
}

export interface NewWebhook {
  id: string;
  url: string;
  encryptedSecret: string;
  allowLoopback: boolean;
  existing: number;
  limit: number;
}

export function decideNewWebhook(
  { actor }: Pick<PolicyContext, "actor">,
  { id, url, encryptedSecret, existing, limit, ...network }: NewWebhook,
): Decision {
  if (!mayManageIntegrations(actor)) return { refusal: "FORBIDDEN" };
  if (!isDeliverableUrl(url, network)) return { refusal: "INVALID_URL" };
  if (existing >= limit) return limitExceeded(limit);
  return {
    changes: [
      {
        action: "webhook.created",
        target: null,
        before: null,
        after: snapshotWebhook({ id, url, disabled: null }),
        unrecorded: { url, encryptedSecret },
      },
    ],
  };
}

export type WebhookEdit = { active: boolean } | { encryptedSecret: string } | "delete";

/** Whoever switches an endpoint back on becomes its creator. */
export function decideWebhookEdit(
  { actor }: Pick<PolicyContext, "actor">,
  webhook: Webhook | undefined,
  edit: WebhookEdit,
): Decision {
  if (!mayManageIntegrations(actor)) return { refusal: "FORBIDDEN" };
  if (!webhook) return { refusal: "WEBHOOK_NOT_FOUND" };
  const before = snapshotWebhook(webhook);
  if (edit === "delete") return { changes: [{ action: "webhook.deleted", target: null, before, after: null }] };
  if ("encryptedSecret" in edit) {
    if (leavesKnownSecret(actor, webhook)) return { refusal: "OUTLASTS_TERM" };
    return {
      changes: [{ action: "webhook.secret_rotated", target: null, before: null, after: before, unrecorded: edit }],
    };
  }
  if (edit.active === !webhook.disabled) return { changes: [] };
  return {
    changes: [
      edit.active
        ? { action: "webhook.enabled", target: null, before, after: { ...before, disabled: null } }
        : webhookDisabled(webhook, "manual"),
    ],
  };
}
