import type { PolicyContext } from "./actors.ts";
import { decideForAll } from "./all-or-none.ts";
import type { Decision } from "./decision.ts";
import { decideDepartmentChange } from "./departments.ts";
import { type MemberDependents, noDependents } from "./dependents.ts";
import type { Department, Member } from "./organization.ts";
import { decideRemoval } from "./removal.ts";
import { decideRoleChange } from "./role-change.ts";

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
