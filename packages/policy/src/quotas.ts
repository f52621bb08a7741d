// What one person or organization may use of the database, the mail and the queue that all tenants share.

import type { Action } from "./actions.ts";
import { leavesEntry } from "./actions.ts";
import type { Actor } from "./actors.ts";
import { isProduct } from "./actors.ts";
import type { Change } from "./changes.ts";
import type { Refused } from "./decision.ts";
import { limitExceeded } from "./decision.ts";
import type { Role } from "./roles.ts";
import { seatsTaken } from "./seats.ts";
import { onlyTakesAway } from "./taking-away.ts";

/** The configuration can change each of these. */
export const defaultQuotas = {
  organizationsPerPerson: 50,
  openInvitations: 25_000,
  invitationsPerDay: 50_000,
  changesPerDay: 500_000,
  resources: 20_000,
  sameRefusalsPerHour: 5,
  refusalsPerHour: 200,
  mailPerDay: 100_000,
  mailReservePercent: 20,
  mailPercentPerOrganization: 30,
  newOrganizationDays: 3,
  newOrganizationInvitationsPerHour: 100,
  retentionDays: 90,
};

export type Quotas = typeof defaultQuotas;

const wordings = {
  organizationsPerPerson:
    "A person can create # organizations. A deleted one counts until it can no longer be restored.",
  openInvitations: "An organization can have # open invitations.",
  invitationsPerDay: "A person can send # invitations in 24 hours.",
  changesPerDay: "A person can make # changes in 24 hours.",
  resources: "An organization can have # resources.",
};

/** Those that can refuse a write. */
export type WriteQuota = keyof typeof wordings;

export function refuseQuota(name: WriteQuota, quotas: Quotas): Refused {
  const limit = quotas[name];
  const wording = wordings[name].replace("#", limit.toLocaleString("en"));
  return { ...limitExceeded(limit), quota: { name, limit, wording } };
}

/** A change counts once for each kilobyte that it begins, since a module's can have hundreds. */
function weightOf(change: Change): number {
  // It stores a row for each.
  if (change.action === "review.started") return change.after.members;
  return leavesEntry(change) ? Math.ceil(JSON.stringify([change.before, change.after]).length / 1000) : 0;
}

function opensInvitations(change: Change, now: Date): number {
  return change.action.startsWith("invitation.") ? seatsTaken([change], now) : 0;
}

export interface QuotaUse {
  quota: WriteQuota;
  amount: number;
  /** It is counted, but goes through even if the quota is spent. */
  isOwed?: boolean;
}

/** A definition is recorded whole each time, so shrinking a huge one bit by bit could fill the database. */
const heaviestFreeEdit = 20;

function isHeavyEdit(change: Change): boolean {
  return (change.action === "module.saved" || change.action === "role.updated") && weightOf(change) > heaviestFreeEdit;
}

/** How much of each quota a write takes. */
export function quotaUse(actor: Actor, changes: Change[], roles: readonly Role[], now: Date): QuotaUse[] {
  const total = (amountOf: (change: Change) => number): number =>
    changes.reduce((sum, change) => sum + amountOf(change), 0);
  const count = (...actions: Action[]): number => total(({ action }) => Number(actions.includes(action)));
  const sent = count("invitation.created", "invitation.resent");
  if (actor.kind === "system" || changes.length === 0) return [];
  if (sent === 0 && onlyTakesAway(changes, roles) && !changes.some(isHeavyEdit))
    return isProduct(actor) ? [] : [{ quota: "changesPerDay", amount: total(weightOf), isOwed: true }];

  const ofOrganization: [WriteQuota, number][] = [
    ["openInvitations", total((change) => opensInvitations(change, now))],
    ["resources", count("resource.created")],
  ];
  // The product is the deployment's own code, and pays for what it does.
  const ofActor: [WriteQuota, number][] = isProduct(actor)
    ? []
    : [
        ["organizationsPerPerson", count("organization.created")],
        ["invitationsPerDay", sent],
        ["changesPerDay", total(weightOf)],
      ];
  return [...ofOrganization, ...ofActor]
    .filter(([, amount]) => amount > 0)
    .map(([quota, amount]) => ({ quota, amount }));
}

/** Whether a notice or an invitation may still be mailed today. The rest of the day's mail is kept for signing in. */
export function hasMailLeft(quotas: Quotas, sent: { inAll: number; byOrganization: number }): boolean {
  const share = (percent: number): number => (quotas.mailPerDay * percent) / 100;
  return (
    sent.inAll < share(100 - quotas.mailReservePercent) &&
    sent.byOrganization < share(quotas.mailPercentPerOrganization)
  );
}
