// What only the product does to an organization.

import { isProduct, isSelf, type PolicyContext } from "./actors.ts";
import { type Decision, limitExceeded } from "./decision.ts";
import type { MemberDependents } from "./dependents.ts";
import { invitationCancelled } from "./invitations.ts";
import { type Expected, memberAdded } from "./new-members.ts";
import { findActiveRole, type Invitation, type Member, type Person, roleByKey, type Terms } from "./organization.ts";
import { decideRoleOrOwnerChange } from "./ownership.ts";

export function decideTerms(
  { organization, actor }: PolicyContext,
  wanted: Partial<Terms>,
  isExternalIdTaken: boolean,
): Decision {
  if (!isProduct(actor)) return { refusal: "FORBIDDEN" };
  const names = (Object.keys(wanted) as (keyof Terms)[]).filter(
    (name) => wanted[name] !== undefined && wanted[name] !== organization[name],
  );
  if (names.length === 0) return { changes: [] };
  if (isExternalIdTaken) return { refusal: "EXTERNAL_ID_TAKEN" };
  const valuesIn = (terms: Partial<Terms>): Partial<Terms> =>
    Object.fromEntries(names.map((name) => [name, terms[name]]));
  return {
    changes: [
      { action: "organization.updated", target: null, before: valuesIn(organization), after: valuesIn(wanted) },
    ],
  };
}

export interface Placement {
  role: string | readonly string[];
  person: Person | undefined;
  /** Their membership, if they have one, and an owner beside them. */
  target: Member | undefined;
  dependents: MemberDependents;
  otherOwner: Member | undefined;
  /** Those to their address that are pending. */
  invitations: Invitation[];
  expected: Expected;
  newMemberId: string;
  isFull: boolean;
  memberLimit: number;
}

/** Adds someone without an invitation, or changes their role. Either may make them an owner in one step. */
export function decidePlacement(context: PolicyContext, placement: Placement): Decision {
  const { organization, actor } = context;
  const { role: requested, person, target, dependents, otherOwner } = placement;
  if (!isProduct(actor)) return { refusal: "FORBIDDEN" };
  if (!person) return { refusal: "USER_NOT_FOUND" };
  // An operator could otherwise let themselves into any customer's data.
  if (isSelf(actor, person)) return { refusal: "SELF_CHANGE" };
  if (target)
    return decideRoleOrOwnerChange(
      context,
      target,
      requested,
      dependents,
      { proof: "service", otherOwner },
      { inOneStep: true },
    );

  const role = requested === "owner" ? roleByKey(organization.roles, "owner") : findActiveRole(organization, requested);
  if (!role) return { refusal: "INVALID_ROLE" };
  if (placement.isFull) return limitExceeded(placement.memberLimit);
  if (placement.expected.record?.active === false) return { refusal: "DEPROVISIONED" };
  return {
    changes: [
      ...memberAdded(person, { memberId: placement.newMemberId, role }, placement.expected),
      ...placement.invitations.map(invitationCancelled),
    ],
  };
}
