import type { Proof } from "./accounts.ts";
import { type Actor, hasOwnersReach, holds, type PolicyContext } from "./actors.ts";
import type { Decision } from "./decision.ts";
import { refuseConfiguring } from "./domains.ts";
import { cancelUngrantable } from "./invitations.ts";
import { type Invitation, isOwner, type Member, type Terms } from "./organization.ts";
import { type Settings, snapshotPerson } from "./snapshots.ts";
import type { Connection } from "./sso.ts";

export function mayEditSettings(actor: Actor): boolean {
  return holds(actor, "organization:update");
}

export interface SettingsChange {
  wanted: Partial<Omit<Settings, "billingContact" | keyof Terms>> & { billingContactId?: string };
  isSlugTaken: boolean;
  /** Both matter only for `requireSso`. */
  proof?: Proof;
  connection?: Connection | undefined;
  /** The owners and admins, and the live invitations, which a stricter policy may kill. */
  administrators: Member[];
  invitations: Invitation[];
}

export function decideSettings({ organization, actor }: PolicyContext, change: SettingsChange): Decision {
  if (!mayEditSettings(actor)) return { refusal: "FORBIDDEN" };
  const { billingContactId, ...wanted } = change.wanted;
  const after: Partial<Settings> = Object.fromEntries(
    Object.entries(wanted).filter(
      ([name, value]) => value !== undefined && value !== organization[name as keyof Settings],
    ),
  );
  const newContact = billingContactId !== undefined && billingContactId !== organization.billingContact?.userId;
  const isForOwners = newContact || ["rolePolicy", "requireApproval", "requireTwoFactor"].some((name) => name in after);
  if (isForOwners && !hasOwnersReach(actor)) return { refusal: "FORBIDDEN" };
  const ssoRefusal = "requireSso" in after && refuseConfiguring(actor, change.proof ?? "none");
  if (ssoRefusal) return ssoRefusal;
  if (after.requireSso && !change.connection?.hasSignedInOwner) return { refusal: "SSO_NOT_TESTED" };
  // They would lock themselves out.
  if (after.requireTwoFactor && actor.kind === "member" && !actor.member.twoFactor)
    return { refusal: "TWO_FACTOR_SETUP_REQUIRED" };
  if (after.slug && change.isSlugTaken) return { refusal: "SLUG_TAKEN" };
  if (newContact) {
    const contact = change.administrators.find((member) => member.userId === billingContactId && isOwner(member));
    if (!contact) return { refusal: "NOT_AN_OWNER" };
    after.billingContact = snapshotPerson(contact);
  }

  const names = Object.keys(after) as (keyof Settings)[];
  if (names.length === 0) return { changes: [] };
  const before = Object.fromEntries(names.map((name) => [name, organization[name]]));
  return {
    changes: [
      { action: "organization.updated", target: null, before, after },
      ...cancelUngrantable({ ...organization, ...after }, change.administrators, change.invitations),
    ],
  };
}
