import { type Actor, hasOwnersReach } from "./actors.ts";
import { type Decision, limitExceeded } from "./decision.ts";
import type { ScimTokenSnapshot } from "./snapshots.ts";

export interface ScimToken {
  id: string;
  name: string;
}

const snapshotToken = ({ id, name }: ScimToken): ScimTokenSnapshot => ({ tokenId: id, name });

export interface NewScimToken extends ScimToken {
  hash: string;
  hint: string;
  /** Whether the request came with an API key. */
  byKey: boolean;
}

export function decideNewScimToken(
  actor: Actor,
  { hash, hint, byKey, ...token }: NewScimToken,
  existing: number,
  limit: number,
): Decision {
  // A key that could make tokens would outlive its own revocation.
  if (byKey || !hasOwnersReach(actor)) return { refusal: "FORBIDDEN" };
  if (existing >= limit) return limitExceeded(limit);
  return {
    changes: [
      {
        action: "scim_token.created",
        target: null,
        before: null,
        after: snapshotToken(token),
        unrecorded: { hash, hint },
      },
    ],
  };
}

export function decideScimTokenRevocation(actor: Actor, token: ScimToken | undefined): Decision {
  if (!hasOwnersReach(actor)) return { refusal: "FORBIDDEN" };
  if (!token) return { refusal: "SCIM_TOKEN_NOT_FOUND" };
  return { changes: [{ action: "scim_token.revoked", target: null, before: snapshotToken(token), after: null }] };
}
