import type { ShapeOf } from "./actions.ts";
import { holds, type PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import type { Decision } from "./decision.ts";
import type { Account, Member, Person } from "./organization.ts";
import { type Settings, snapshotPerson } from "./snapshots.ts";

export interface NewOrganization
  extends Pick<Settings, "name" | "slug" | "logo" | "metadata" | "seats" | "externalId"> {
  isSlugTaken: boolean;
  memberId: string;
  /** The id of each built-in role, by key. */
  roleIds: Record<string, string>;
}

/** For a person who would own it themselves. */
export function decideNewOrganization(
  account: Account,
  wanted: NewOrganization,
  whoMay: "anyone" | "product",
): Decision {
  if (whoMay === "product") return { refusal: "FORBIDDEN" };
  if (!account.emailVerified) return { refusal: "EMAIL_NOT_VERIFIED" };
  return decideFounding(account, wanted);
}

type FirstSettings = Omit<
  ShapeOf<"organization.created">["after"],
  "rolePolicy" | "requireApproval" | "requireTwoFactor" | "billingContact"
>;

export function organizationCreated(owner: Person, settings: FirstSettings): Change {
  const defaults = { rolePolicy: "admins", requireApproval: false, requireTwoFactor: false } as const;
  return {
    action: "organization.created",
    target: null,
    before: null,
    after: { ...settings, ...defaults, billingContact: snapshotPerson(owner) },
  };
}

export function decideFounding(owner: Person, { isSlugTaken, memberId, ...settings }: NewOrganization): Decision {
  if (isSlugTaken) return { refusal: "SLUG_TAKEN" };
  const after = { role: "owner", roleId: settings.roleIds.owner ?? "", memberId };
  return {
    changes: [
      organizationCreated(owner, settings),
      { action: "team.member.added", target: snapshotPerson(owner), before: null, after },
    ],
  };
}

export function decideOrganizationDeletion({ organization, actor }: PolicyContext, administrators: Member[]): Decision {
  if (!holds(actor, "organization:delete")) return { refusal: "FORBIDDEN" };
  const before = {
    name: organization.name,
    slug: organization.slug,
    administratorIds: administrators.map(({ userId }) => userId),
  };
  return { changes: [{ action: "organization.deleted", target: null, before, after: null }] };
}

/** A deleted organization can be restored for this long. */
export const restorableMs = 30 * 24 * 60 * 60 * 1000;

export interface Restoration {
  /** The longest-standing one. Its owners may have deleted their accounts meanwhile. */
  owner: Member | undefined;
  isExternalIdTaken: boolean;
  now: Date;
}

export function decideRestoration(
  { organization, actor }: PolicyContext,
  { owner, isExternalIdTaken, now }: Restoration,
): Decision {
  const { name, slug, billingContact, deletedAt } = organization;
  if (!holds(actor, "organization:delete")) return { refusal: "FORBIDDEN" };
  if (!deletedAt) return { changes: [] };
  if (!owner || now.getTime() >= deletedAt.getTime() + restorableMs) return { refusal: "NOT_RESTORABLE" };
  if (isExternalIdTaken) return { refusal: "EXTERNAL_ID_TAKEN" };
  const restored: Change = { action: "organization.restored", target: null, before: null, after: { name, slug } };
  if (billingContact) return { changes: [restored] };
  const after = { billingContact: snapshotPerson(owner) };
  return { changes: [restored, { action: "organization.updated", target: null, before: {}, after }] };
}
