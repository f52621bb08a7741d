import type { RoleRequest as RequestView } from "@repo/contract";
import {
  type Change,
  decideDeclining,
  decideWithdrawal,
  type Member,
  type PolicyContext,
  personOf,
  roleByKey,
} from "@repo/policy";
import type { StoredRequest } from "./facts.ts";

export function viewRequest(context: PolicyContext, request: StoredRequest): RequestView {
  const {
    id,
    member,
    role,
    until,
    reason,
    sponsorName,
    expiresAt,
    heldRoles: [held],
  } = request;
  return {
    id,
    member,
    reason,
    sponsorName,
    role: role.key,
    roleLabel: role.label,
    heldRole: held ? { key: held.key, label: held.label } : null,
    until: until?.toISOString() ?? null,
    expiresAt: expiresAt.toISOString(),
    can: {
      decide: !decideDeclining(context, request).refusal,
      withdraw: !decideWithdrawal(context, request).refusal,
    },
  };
}

/** The request that a write has just made, if it made one. */
export function viewNewRequest(written: PolicyContext & { changes: Change[] }): RequestView | undefined {
  const made = written.changes.find((change) => change.action === "request.created");
  if (!made) return undefined;
  const { requestId: id, role, until, expiresAt, ...rest } = made.after;
  return viewRequest(written, {
    ...rest,
    id,
    member: made.target,
    role: roleByKey(written.organization.roles, role),
    until: until ? new Date(until) : null,
    expiresAt: new Date(expiresAt),
    heldRoles: "role" in made.target ? [(made.target as Member).role] : [],
    sponsorName: rest.sponsorId && (personOf(written.actor)?.name ?? null),
  });
}
