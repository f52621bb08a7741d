import { holds, type PolicyContext } from "./actors.ts";
import type { Decision } from "./decision.ts";
import type { Account, Member } from "./organization.ts";
import { type Settings, snapshotPerson } from "./snapshots.ts";

export interface NewOrganization extends Pick<Settings, "name" | "slug" | "logo" | "metadata"> {
  isSlugTaken: boolean;
  memberId: string;
  /** The id of each built-in role, by key. */
  roleIds: Record<string, string>;
}

export function decideNewOrganization(
  account: Account,
  { isSlugTaken, memberId, ...settings }: NewOrganization,
): Decision {
  if (!account.emailVerified) return { refusal: "EMAIL_NOT_VERIFIED" };
  if (isSlugTaken) return { refusal: "SLUG_TAKEN" };
  const founder = snapshotPerson(account);
  return {
    changes: [
      {
        action: "organization.created",
        target: null,
        before: null,
        after: {
          ...settings,
          rolePolicy: "admins",
          requireApproval: false,
          requireTwoFactor: false,
          billingContact: founder,
        },
      },
      {
        action: "team.member.added",
        target: founder,
        before: null,
        after: { role: "owner", roleId: settings.roleIds.owner ?? "", memberId },
      },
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
