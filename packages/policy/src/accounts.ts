import { type Actor, hasOwnersReach } from "./actors.ts";
import type { Change } from "./changes.ts";
import type { Member, Organization, Person } from "./organization.ts";

/** `code` is a second step by authenticator or backup code. A verifying passkey has checked a PIN or a fingerprint.
 * `sso` is an identity provider's word alone, and becomes `code` once one is given. */
export const signInMethods = ["password", "social", "passkey", "verifying-passkey", "code", "sso"] as const;
export type SignInMethod = (typeof signInMethods)[number];

/**
 * What the actor has shown beyond being signed in. A `new-session` is as young as a fresh sign-in, but nothing
 * records how it began. A service has no more to show than its key.
 */
export type Proof = "password" | "fresh-sign-in" | "new-session" | "service" | "none";

/** For handing over an organization, and for changing a password or a second factor. */
export function isStrongProof(proof: Proof): boolean {
  return proof === "password" || proof === "fresh-sign-in";
}

/**
 * An authenticator is asked for at every sign-in but a provider's. A passkey counts only for a session that it began, since the
 * password beside it is still one factor. An API key has no session, and goes by what its holder has.
 */
export function hasShownTwoFactors(
  account: { hasAuthenticator: boolean; hasVerifyingPasskey: boolean },
  session: { signInMethod: SignInMethod | null } | null,
): boolean {
  if (session?.signInMethod === "sso") return false;
  if (account.hasAuthenticator) return true;
  return account.hasVerifyingPasskey && (!session || session.signInMethod === "verifying-passkey");
}

/** Someone who is suspended is told that instead. */
export function lacksTwoFactor(
  organization: Pick<Organization, "requireTwoFactor">,
  member: Pick<Member, "twoFactor" | "suspended">,
): boolean {
  return organization.requireTwoFactor && !member.twoFactor && !member.suspended;
}

/** Someone is expected who has an open invitation, or whom the product has added. */
export function maySignUp(whoMay: "open" | "invited", isExpected: boolean): boolean {
  return whoMay === "open" || isExpected;
}

export function maySeeTwoFactor(actor: Actor): boolean {
  return hasOwnersReach(actor);
}

/** A change to an account itself. What it means for each organization is a `Change` there. */
export type AccountChange =
  | ({ action: "account.created"; isVerified?: boolean } & Person)
  /** Someone has proved an address that the account's earlier holder never did. */
  | ({ action: "account.claimed" } & Person)
  | { action: "account.deleted"; userId: string }
  | { action: "account.email_changed"; userId: string; email: string };

export function addressChanged(member: Member, email: string): Change {
  return {
    action: "team.member.email_changed",
    target: { ...member, email },
    before: { email: member.email },
    after: { email },
  };
}
