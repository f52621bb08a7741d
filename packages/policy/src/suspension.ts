import { isSelf, type PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import type { Decision } from "./decision.ts";
import type { MemberDependents } from "./dependents.ts";
import { invitationCancelled } from "./invitations.ts";
import { isOwner, type Member } from "./organization.ts";
import { isMemberWithinReach, mayManage } from "./reach.ts";
import { leavesAdminRestored } from "./temporary-admins.ts";
import { disableWebhooksOf } from "./webhooks.ts";

export function decideSuspension(
  context: PolicyContext,
  target: Member | undefined,
  suspended: boolean,
  dependents: MemberDependents,
): Decision {
  if (!mayManage(context, "member:update")) return { refusal: "FORBIDDEN" };
  if (!target) return { refusal: "MEMBER_NOT_FOUND" };
  if (isSelf(context.actor, target)) return { refusal: "SELF_CHANGE" };
  if (isOwner(target)) return { refusal: "OWNER_IMMUTABLE" };
  if (!isMemberWithinReach(context, target)) return { refusal: "ROLE_ABOVE_YOURS" };
  if (suspended === target.suspended) return { changes: [] };
  if (!suspended && leavesAdminRestored(context.actor, target)) return { refusal: "OUTLASTS_TERM" };
  const values = { target, before: { suspended: target.suspended }, after: { suspended } };
  if (!suspended) return { changes: [{ action: "team.member.restored", ...values }] };
  const consequences: Change[] = [...dependents.invitations.map(invitationCancelled), ...disableWebhooksOf(dependents)];
  return { changes: [{ action: "team.member.suspended", ...values }, ...consequences] };
}
