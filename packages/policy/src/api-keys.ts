import { type Actor, isSelf, type PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import { type Decision, limitExceeded } from "./decision.ts";
import type { ApiKey } from "./dependents.ts";
import type { KeySnapshot } from "./snapshots.ts";
import { mayManageIntegrations } from "./webhooks.ts";

/** Admins see to every key. Someone who has been demoted still sees to their own. */
export function mayManageKey(actor: Actor, key: ApiKey): boolean {
  return mayManageIntegrations(actor) || isSelf(actor, key.holder);
}

function snapshotKey({ id, name, readOnly, expiresAt }: ApiKey): KeySnapshot {
  return { keyId: id, name, readOnly, expiresAt: expiresAt?.toISOString() ?? null };
}

export function keyRevoked(key: ApiKey): Change {
  return { action: "api_key.revoked", target: key.holder, before: snapshotKey(key), after: null };
}

export interface NewKey extends Omit<ApiKey, "holder"> {
  hash: string;
  hint: string;
  /** Whether the request itself came with a key. */
  byKey: boolean;
  existing: number;
  limit: number;
}

export function decideNewKey(
  { actor }: PolicyContext,
  { hash, hint, byKey, existing, limit, ...key }: NewKey,
): Decision {
  // A key that could make keys would outlive its own revocation.
  if (byKey || actor.kind !== "member" || !mayManageIntegrations(actor)) return { refusal: "FORBIDDEN" };
  if (existing >= limit) return limitExceeded(limit);
  return {
    changes: [
      {
        action: "api_key.created",
        target: actor.member,
        before: null,
        after: snapshotKey({ ...key, holder: actor.member }),
        unrecorded: { hash, hint },
      },
    ],
  };
}

export function decideKeyRevocation({ actor }: PolicyContext, key: ApiKey | undefined): Decision {
  if (key && mayManageKey(actor, key)) return { changes: [keyRevoked(key)] };
  return { refusal: mayManageIntegrations(actor) ? "API_KEY_NOT_FOUND" : "FORBIDDEN" };
}
