import { isDeepStrictEqual } from "node:util";
import { groupEntries, keepOwnRoles } from "./entries/groups.ts";
import { invitationEntries } from "./entries/invitations.ts";
import { memberEntries } from "./entries/members.ts";
import { organizationEntries } from "./entries/organization.ts";
import { requestEntries } from "./entries/requests.ts";
import { resourceEntries } from "./entries/resources.ts";
import { reviewEntries } from "./entries/reviews.ts";
import { ssoEntries } from "./entries/sso.ts";

/**
 * The rule for each action. An action without one fails the test. A rule has:
 *
 * - `table`, `keyOf(entry)` and `fieldsOf(snapshot, entry)`, if the entry changes a row of the state. Its `before` must
 *   match that row and its `after` goes into it; null stands for no row. `stored.ts` reads the same table from D1.
 * - `alsoApply(state, entry)`, for any effect that `after` does not spell out.
 * - `isAllowed({ previous, next, write, entry, actor, target })`. `previous` and `next` are the states around the whole
 *   write, and `actor` and `target` are memberships in `previous`.
 */
export const rules = {
  ...memberEntries,
  ...organizationEntries,
  ...invitationEntries,
  ...requestEntries,
  ...resourceEntries,
  ...groupEntries,
  ...reviewEntries,
  ...ssoEntries,
};

const newOrganization = {
  settings: { organization: { rolePolicy: "admins", requireApproval: false, seats: null, requireSso: false } },
  roles: {
    owner: { active: true },
    admin: { active: true },
    member: { active: true },
    billing: { active: false },
    viewer: { active: false },
  },
  members: {},
  invitations: {},
  closedInvitations: {},
  requests: {},
  modules: {},
  grants: {},
  resources: {},
  assignments: {},
  groups: {},
  groupMembers: {},
  scimUsers: {},
  apiKeys: {},
  reviews: {},
  verdicts: {},
  domains: {},
  connections: {},
  removed: {},
};

function matchesBefore(state, entry, { table, keyOf, fieldsOf }) {
  const row = state[table][keyOf(entry)];
  if (!entry.before || !row) return !entry.before && !row;
  return isDeepStrictEqual(row, { ...row, ...fieldsOf(entry.before, entry) });
}

function apply(state, entry, { table, keyOf, fieldsOf }) {
  const key = keyOf(entry);
  if (entry.after) state[table][key] = { ...state[table][key], ...fieldsOf(entry.after, entry) };
  else delete state[table][key];
}

/** A step for each write: the states around it, and those of its entries whose `before` was not so. */
export function replay(entries) {
  const steps = [];
  for (const write of Map.groupBy(entries, ({ commit_id }) => commit_id).values()) {
    const previous = steps.at(-1)?.next ?? newOrganization;
    const next = structuredClone(previous);
    const stale = [];
    for (const entry of write) {
      const rule = rules[entry.action];
      if (!rule) throw new Error(`The oracle has no rule for ${entry.action}`);
      if (rule.table && !matchesBefore(next, entry, rule)) stale.push(entry);
      if (rule.table) apply(next, entry, rule);
      rule.alsoApply?.(next, entry);
    }
    keepOwnRoles(previous, next);
    steps.push({ write, lastSeq: write.at(-1).seq, previous, next, stale });
  }
  return steps;
}
