import { lacksTwoFactor, type Proof, type SignInMethod } from "./accounts.ts";
import type { PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import type { Decision, Refused } from "./decision.ts";
import { domainOf, refuseConfiguring } from "./domains.ts";
import type { Member, Organization } from "./organization.ts";
import type { Refusal } from "./refusals.ts";
import type { ConnectionSnapshot } from "./snapshots.ts";

export interface Connection {
  id: string;
  protocol: "oidc" | "saml";
  /** OIDC's issuer, or SAML's entity id. */
  issuer: string;
  certificateExpiresAt: string | null;
  hasSignedInOwner: boolean;
}

/** How a session began. */
export interface SessionOrigin {
  signInMethod: SignInMethod | null;
  ssoConnectionId?: string | null;
  ssoOrganizationId?: string | null;
}

/** What an organization that requires single sign-on holds a session to. */
export interface SsoRequirement {
  connectionId: string;
  domains: string[];
}

type Entrant = Pick<Member, "email" | "twoFactor" | "suspended"> & { role: { key: string } };

/**
 * Guests from other domains are exempt. So is an owner with two factors, since a broken provider must not lock
 * everyone out, and so is an API key, which has no session.
 */
function lacksSso(required: SsoRequirement | null, member: Entrant, session: SessionOrigin | null): boolean {
  if (!required || !session || member.suspended || session.ssoConnectionId === required.connectionId) return false;
  return required.domains.includes(domainOf(member.email)) && !(member.role.key === "owner" && member.twoFactor);
}

/** Moving to an address outside the domains would make a member an exempt guest, whom the provider cannot lock out. */
export function refuseNewAddress(
  memberships: {
    organization: Pick<Organization, "name" | "deletedAt"> & { requiredSso: SsoRequirement | null };
    actor: { member: Entrant };
  }[],
  email: string,
): Refused | undefined {
  const holding = memberships.filter(({ organization: { requiredSso, deletedAt }, actor: { member } }) => {
    if (!requiredSso || deletedAt || member.suspended || member.role.key === "owner") return false;
    return requiredSso.domains.includes(domainOf(member.email)) && !requiredSso.domains.includes(domainOf(email));
  });
  if (holding.length === 0) return undefined;
  return { refusal: "ADDRESS_HELD_BY_SSO", subjects: holding.map(({ organization }) => organization.name) };
}

/** Why a member is kept out of the whole organization, if they are. */
export function exclusionOf(
  organization: Pick<Organization, "suspended" | "requireTwoFactor"> & { requiredSso: SsoRequirement | null },
  member: Entrant,
  session: SessionOrigin | null,
): Refusal | undefined {
  if (organization.suspended) return "ORGANIZATION_SUSPENDED";
  if (lacksSso(organization.requiredSso, member, session)) return "SSO_REQUIRED";
  return lacksTwoFactor(organization, member) ? "TWO_FACTOR_SETUP_REQUIRED" : undefined;
}

/**
 * A provider proves no more than the mailbox would. Until someone with a second factor shows it, their session reaches
 * that provider's organization alone, whose id this gives.
 */
export function confinedTo(
  account: { hasAuthenticator: boolean; hasVerifyingPasskey: boolean },
  session: SessionOrigin | null,
): string | undefined {
  const hasSecondFactor = account.hasAuthenticator || account.hasVerifyingPasskey;
  return hasSecondFactor && session?.signInMethod === "sso" ? (session.ssoOrganizationId ?? "") : undefined;
}

function snapshotConnection({
  id,
  protocol,
  issuer,
  certificateExpiresAt,
}: Omit<Connection, "hasSignedInOwner">): ConnectionSnapshot {
  return { connectionId: id, protocol, issuer, until: certificateExpiresAt ?? undefined };
}

/** Nobody has signed in through what follows, so it cannot go on being required. */
function stopRequiring({ requireSso }: Organization): Change[] {
  return requireSso
    ? [{ action: "organization.updated", target: null, before: { requireSso }, after: { requireSso: false } }]
    : [];
}

export type WantedConnection = Omit<Connection, "hasSignedInOwner"> & {
  settings: object;
  encryptedSecret: string | null;
};

/** A new secret or certificate for the same provider is the same connection, and its sessions stay good. */
export function decideConnection(
  { organization, actor }: PolicyContext,
  proof: Proof,
  existing: Connection | undefined,
  wanted: WantedConnection,
): Decision {
  const refused = refuseConfiguring(actor, proof);
  if (refused) return refused;
  const isSame = existing?.protocol === wanted.protocol && existing.issuer === wanted.issuer;
  const after = snapshotConnection(isSame ? { ...wanted, id: existing.id } : wanted);
  const saved: Change = {
    action: "sso.saved",
    target: null,
    before: existing ? snapshotConnection(existing) : null,
    after,
    unrecorded: wanted,
  };
  return { changes: [saved, ...(isSame ? [] : stopRequiring(organization))] };
}

export function decideDisconnection(
  { organization, actor }: PolicyContext,
  proof: Proof,
  existing: Connection | undefined,
): Decision {
  const refused = refuseConfiguring(actor, proof);
  if (refused || !existing) return refused ?? { changes: [] };
  return {
    changes: [
      { action: "sso.removed", target: null, before: snapshotConnection(existing), after: null },
      ...stopRequiring(organization),
    ],
  };
}

export function certificateExpiring(connection: Connection): Change {
  return { action: "sso.certificate_expiring", target: null, before: null, after: snapshotConnection(connection) };
}
