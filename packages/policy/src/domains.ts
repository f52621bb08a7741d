import type { Proof } from "./accounts.ts";
import { type Actor, hasOwnersReach } from "./actors.ts";
import { type Decision, limitExceeded, type Refused } from "./decision.ts";
import type { DomainSnapshot } from "./snapshots.ts";

export interface Domain {
  id: string;
  name: string;
  proof: string;
  verified: boolean;
  autoJoin: boolean;
}

/** A domain matches exactly, so a subdomain is another one. */
export function domainOf(email: string): string {
  return email.slice(email.lastIndexOf("@") + 1);
}

/** Whoever controls the provider can become anyone in the domain. An API key has no proof to give. */
export function refuseConfiguring(actor: Actor, proof: Proof): Refused | undefined {
  if (!hasOwnersReach(actor)) return { refusal: "FORBIDDEN" };
  return proof === "none" ? { refusal: "REAUTHENTICATION_REQUIRED" } : undefined;
}

const snapshotDomain = ({ id, name, autoJoin }: Domain): DomainSnapshot => ({ domainId: id, domain: name, autoJoin });

export function decideNewDomain(
  actor: Actor,
  proof: Proof,
  wanted: Domain,
  existing: Domain[],
  limit: number,
): Decision {
  const refused = refuseConfiguring(actor, proof);
  if (refused) return refused;
  if (existing.some(({ name }) => name === wanted.name)) return { changes: [] };
  if (existing.length >= limit) return limitExceeded(limit);
  return {
    changes: [
      { action: "domain.added", target: null, before: null, after: snapshotDomain(wanted), unrecorded: wanted },
    ],
  };
}

export type DomainEdit = { records: string[]; isTaken: boolean } | { autoJoin: boolean } | "remove";

export function decideDomainEdit(actor: Actor, proof: Proof, domain: Domain | undefined, edit: DomainEdit): Decision {
  const refused = refuseConfiguring(actor, proof);
  if (refused) return refused;
  if (!domain) return { refusal: "DOMAIN_NOT_FOUND" };
  const before = snapshotDomain(domain);
  if (edit === "remove") return { changes: [{ action: "domain.removed", target: null, before, after: null }] };
  if ("autoJoin" in edit) {
    if (edit.autoJoin === domain.autoJoin) return { changes: [] };
    if (edit.autoJoin && !domain.verified) return { refusal: "DOMAIN_NOT_PROVEN" };
    return {
      changes: [{ action: "domain.updated", target: null, before, after: { ...before, autoJoin: edit.autoJoin } }],
    };
  }
  if (domain.verified) return { changes: [] };
  // In this order, so that only who controls a domain learns whether it is a customer's.
  if (!edit.records.includes(domain.proof)) return { refusal: "DOMAIN_NOT_PROVEN" };
  if (edit.isTaken) return { refusal: "DOMAIN_TAKEN" };
  return { changes: [{ action: "domain.verified", target: null, before: null, after: before }] };
}
