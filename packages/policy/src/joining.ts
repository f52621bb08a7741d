// Joining with no invitation to follow: by one's domain, or by signing in through the organization's provider.

import type { Change } from "./changes.ts";
import { type Decision, limitExceeded } from "./decision.ts";
import { type Domain, domainOf } from "./domains.ts";
import { decideAcceptance, invitationState, type ReceivedInvitation } from "./invitation-answers.ts";
import { invitationCancelled } from "./invitations.ts";
import { type Expected, memberAdded } from "./new-members.ts";
import { type Account, type Member, type Organization, type Person, roleByKey } from "./organization.ts";

export interface Joining {
  organization: Organization;
  person: Person;
  domains: Domain[];
  member: Member | undefined;
  wasRemoved: boolean;
  /** Whether the identity provider means someone else by this address than the account that has it. */
  isAddressDisputed: boolean;
  expected: Expected;
  /** One to their address. If it is live, they join on its terms. */
  received: ReceivedInvitation | undefined;
  newMemberId: string;
  isFull: boolean;
  memberLimit: number;
}

/** Neither a removal nor a suspension may be shed by deleting the account, or by coming back under another address. */
export function barsReturn({
  action,
  target,
}: Change<"team.member.removed" | "team.member.left" | "team.member.email_changed">): boolean {
  return action === "team.member.removed" || target.suspended;
}

function decideJoining(joining: Joining): Decision {
  const { organization, person, member, received, newMemberId: memberId } = joining;
  if (organization.suspended) return { refusal: "ORGANIZATION_SUSPENDED" };
  if (member?.suspended) return { refusal: "SUSPENDED" };
  if (member) return joining.isAddressDisputed ? { refusal: "ADDRESS_DISPUTED" } : { changes: [] };
  if (received && invitationState(received) === "pending")
    return decideAcceptance({ ...person, emailVerified: true }, received, { ...joining, memberId, isMember: false });
  if (joining.expected.record?.active === false) return { refusal: "DEPROVISIONED" };
  if (joining.wasRemoved) return { refusal: "REMOVED_BEFORE" };
  // No deactivation would reach a second membership.
  if (joining.isAddressDisputed) return { refusal: "ADDRESS_DISPUTED" };
  if (joining.isFull) return limitExceeded(joining.memberLimit);
  const role = roleByKey(organization.roles, "member");
  const stale = received ? [invitationCancelled(received.invitation)] : [];
  return { changes: [...memberAdded(person, { memberId, role }, joining.expected), ...stale] };
}

export function verifiedDomainOf(domains: Domain[], email: string): Domain | undefined {
  return domains.find(({ name, verified }) => verified && name === domainOf(email));
}

export function decideJoinByDomain(account: Account, joining: Joining): Decision {
  if (!verifiedDomainOf(joining.domains, account.email)?.autoJoin) return { refusal: "OUTSIDE_DOMAINS" };
  return account.emailVerified ? decideJoining(joining) : { refusal: "EMAIL_NOT_VERIFIED" };
}

export function decideJoinBySso(joining: Joining): Decision {
  return verifiedDomainOf(joining.domains, joining.person.email)
    ? decideJoining(joining)
    : { refusal: "OUTSIDE_DOMAINS" };
}
