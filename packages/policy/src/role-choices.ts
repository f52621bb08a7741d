import type { PolicyContext } from "./actors.ts";
import { noDependents } from "./dependents.ts";
import { activeRoles, type Member } from "./organization.ts";
import type { Refusal } from "./refusals.ts";
import { decideRoleChange } from "./role-change.ts";

export interface RoleChoices {
  mayChange: boolean;
  /** The active roles that would be refused, by key. Empty when the member cannot be changed at all. */
  blocked: Record<string, Refusal>;
}

/** What a role select offers. It asks the rule itself, so that page and server cannot disagree. */
export function roleChoices(context: PolicyContext, target: Member): RoleChoices {
  const unchanged = decideRoleChange(context, target, target.role.key, noDependents, {
    until: target.temporary?.until,
  });
  if (unchanged.refusal) return { mayChange: false, blocked: {} };
  const blocked: Record<string, Refusal> = {};
  for (const { key } of activeRoles(context.organization)) {
    // A change that wants approval is offered: it becomes a request.
    const { refusal } = decideRoleChange(context, target, key, noDependents, { approved: true });
    if (refusal && key !== target.role.key) blocked[key] = refusal;
  }
  return { mayChange: true, blocked };
}
