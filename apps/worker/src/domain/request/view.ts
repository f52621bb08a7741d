import type { RoleRequest as RequestView } from "@repo/contract";
import { type Change, decideDeclining, decideWithdrawal, type PolicyContext, personOf, roleByKey } from "@repo/policy";
import type { StoredRequest } from "./facts.ts";

export function viewRequest(context: PolicyContext, request: StoredRequest): RequestView {
  const { id, member, role, until, reason, sponsorName, expiresAt } = request;
  return {
    id,
    member,
    reason,
    sponsorName,
    role: role.key,
    roleLabel: role.label,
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
    // Whoever made it may not decide it anyway.
    heldRoles: [],
    sponsorName: rest.sponsorId && (personOf(written.actor)?.name ?? null),
  });
}
