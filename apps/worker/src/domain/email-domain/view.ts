import type { DomainView } from "@repo/contract";
import type { Domain } from "@repo/policy";

export function recordName({ name }: Domain): string {
  return `_domain-proof.${name}`;
}

export function viewDomain(domain: Domain): DomainView {
  const { id, name, verified, autoJoin, proof } = domain;
  return { id, domain: name, verified, autoJoin, record: { name: recordName(domain), value: proof } };
}
