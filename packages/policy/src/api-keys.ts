import type { Change } from "./changes.ts";
import { type Decision, limitExceeded } from "./decision.ts";
import type { ApiKey } from "./dependents.ts";
import type { Member, PolicyContext } from "./organization.ts";
import type { KeySnapshot } from "./snapshots.ts";
import { mayManageIntegrations } from "./webhooks.ts";

/** Admins see to every key. Someone who has been demoted still sees to their own. */
export function mayManageKey(caller: Member, key: ApiKey): boolean {
  return mayManageIntegrations(caller) || key.holder.userId === caller.userId;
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
  { caller }: PolicyContext,
  { hash, hint, byKey, existing, limit, ...key }: NewKey,
): Decision {
  // A key that could make keys would outlive its own revocation.
  if (byKey || !mayManageIntegrations(caller)) return { refusal: "FORBIDDEN" };
  if (existing >= limit) return limitExceeded(limit);
  return {
    changes: [
      {
        action: "api_key.created",
        target: caller,
        before: null,
        after: snapshotKey({ ...key, holder: caller }),
        unrecorded: { hash, hint },
      },
    ],
  };
}

export function decideKeyRevocation({ caller }: PolicyContext, key: ApiKey | undefined): Decision {
  if (key && mayManageKey(caller, key)) return { changes: [keyRevoked(key)] };
  return { refusal: mayManageIntegrations(caller) ? "API_KEY_NOT_FOUND" : "FORBIDDEN" };
}
