// Who runs the product, and what they and the product's key may do to an account.

import { hasShownTwoFactors } from "./accounts.ts";
import type { Actor } from "./actors.ts";
import { isProduct, isSelf } from "./actors.ts";
import { keyRevoked } from "./api-keys.ts";
import { type Change, requestClosed } from "./changes.ts";
import type { Decision, Refused } from "./decision.ts";
import type { MemberDependents } from "./dependents.ts";
import { invitationCancelled } from "./invitations.ts";
import type { Account, Member, Organization } from "./organization.ts";
import { decideRemoval, exit } from "./removal.ts";
import type { UserSnapshot } from "./snapshots.ts";
import type { SessionOrigin } from "./sso.ts";
import { disableWebhooksOf } from "./webhooks.ts";

export type OperatorStatus = "operator" | "needs-second-factor" | "none";

export function operatorStatus(
  operators: readonly string[],
  account: Account & { hasAuthenticator: boolean; hasVerifyingPasskey: boolean },
  session: SessionOrigin | null,
): OperatorStatus {
  if (!session || session.ssoConnectionId || !account.emailVerified || !operators.includes(account.email))
    return "none";
  return hasShownTwoFactors(account, session) ? "operator" : "needs-second-factor";
}

/** The customer reads it in their trail. */
export function lacksReason(actor: Actor, reason: string | undefined): boolean {
  return actor.kind === "operator" && !reason;
}

export type AccountAct = "ban" | "unban" | "reset-two-factor" | "sign-out" | "delete";

interface Membership {
  organization: Organization;
  target: Member;
  dependents: MemberDependents;
  otherOwner: Member | undefined;
}

/** Whatever would go on acting in their name ends too. */
function ban({ target, dependents }: Membership): Change[] {
  return [
    { action: "team.member.banned", target, before: null, after: null },
    ...dependents.invitations.map(invitationCancelled),
    ...dependents.requests.map((request) => requestClosed("request.cancelled", request)),
    ...dependents.keys.map(keyRevoked),
    ...disableWebhooksOf(dependents),
  ];
}

function decideInOrganization(actor: Actor, act: AccountAct, membership: Membership): Decision {
  const { organization, target, dependents, otherOwner } = membership;
  if (act === "ban") return { changes: ban(membership) };
  if (act === "delete" && organization.deletedAt) return { changes: exit("team.member.removed", target, dependents) };
  if (act === "delete")
    return decideRemoval({ organization, actor }, target, dependents, { proof: "service", otherOwner });
  const action = (
    {
      unban: "team.member.unbanned",
      "reset-two-factor": "team.member.two_factor_reset",
      "sign-out": "team.member.signed_out",
    } as const
  )[act];
  return { changes: [{ action, target, before: null, after: null }] };
}

function changeToAccount(act: AccountAct, user: UserSnapshot): Change {
  const target = { userId: user.id, name: user.name, email: user.email };
  if (act === "delete") return { action: "user.deleted", target, before: user, after: null };
  if (act === "ban" || act === "unban")
    return { action: "user.updated", target, before: user, after: { ...user, banned: act === "ban" } };
  return {
    action: act === "sign-out" ? "user.signed_out" : "user.two_factor_reset",
    target,
    before: null,
    after: null,
  };
}

/** `ofOrganizations` is in the order of the memberships. */
export function decideAccountAct(
  actor: Actor,
  act: AccountAct,
  user: UserSnapshot,
  memberships: Membership[],
): Refused | { ofAccount: Change[]; ofOrganizations: Change[][] } {
  if (!isProduct(actor)) return { refusal: "FORBIDDEN" };
  if (isSelf(actor, { userId: user.id })) return { refusal: "SELF_CHANGE" };
  if (act === (user.banned ? "ban" : "unban")) return { ofAccount: [], ofOrganizations: [] };
  const decisions = memberships.map((membership) => decideInOrganization(actor, act, membership));
  const refusal = decisions.find((decision) => decision.refusal)?.refusal;
  if (refusal)
    return {
      refusal,
      subjects: memberships
        .filter((_, index) => decisions[index]?.refusal)
        .map(({ organization }) => organization.name),
    };
  return { ofAccount: [changeToAccount(act, user)], ofOrganizations: decisions.map(({ changes = [] }) => changes) };
}
