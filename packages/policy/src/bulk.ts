import type { PolicyContext } from "./actors.ts";
import type { Change } from "./changes.ts";
import type { Decision, Denial, RefusedMember } from "./decision.ts";
import { decideDepartmentChange } from "./departments.ts";
import { type MemberDependents, noDependents } from "./dependents.ts";
import type { Department, Member, Person } from "./organization.ts";
import { isDenial } from "./refusals.ts";
import { decideRemoval } from "./removal.ts";
import { decideRoleChange } from "./role-change.ts";

/** One request can concern two members of a bulk change. */
function cancelEachRequestOnce(changes: Change[]): Change[] {
  const cancelledIds = new Set<string>();
  return changes.filter((change) => {
    if (change.action !== "request.cancelled") return true;
    const isFirst = !cancelledIds.has(change.before.requestId);
    cancelledIds.add(change.before.requestId);
    return isFirst;
  });
}

/** All of them or none. The answer lists every refusal, under the first that the trail must record, if there is one. */
export function decideForAll(decisions: { memberId: string; person: Person | null; decision: Decision }[]): Decision {
  const refused: RefusedMember[] = [];
  const denials: Denial[] = [];
  for (const { memberId, person, decision } of decisions) {
    const code = decision.refusal;
    if (code) refused.push({ memberId, name: person?.name ?? null, code });
    if (code && isDenial(code)) denials.push({ code, about: person });
  }
  const chief = denials[0] ?? refused[0];
  if (chief) return { refusal: chief.code, refused, denials };
  return { changes: cancelEachRequestOnce(decisions.flatMap(({ decision }) => decision.changes ?? [])) };
}

export interface Bulk {
  memberIds: string[];
  change:
    | { role: string | readonly string[]; until: Date | undefined }
    | { department: Department | null | undefined }
    | "remove";
  members: Member[];
  /** By user id. */
  dependents: Map<string, MemberDependents>;
}

export function decideBulk(context: PolicyContext, { memberIds, change, members, dependents }: Bulk): Decision {
  const byId = new Map(members.map((member) => [member.id, member]));
  return decideForAll(
    [...new Set(memberIds)].map((memberId) => {
      const target = byId.get(memberId);
      const held = dependents.get(target?.userId ?? "") ?? noDependents;
      const who = { memberId, person: target ?? null };
      if (change === "remove") return { ...who, decision: decideRemoval(context, target, held, { proof: "none" }) };
      if ("department" in change)
        return { ...who, decision: decideDepartmentChange(context, target, change.department) };
      return { ...who, decision: decideRoleChange(context, target, change.role, held, { until: change.until }) };
    }),
  );
}
