import type { Inputs, Outputs } from "@repo/contract";
import { decideRemoval, decideRoleOrOwnerChange, forOwnersOnly } from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { changeRole } from "../../domain/member/change-role.ts";
import { removeMember } from "../../domain/member/remove.ts";
import type { Call } from "../../engine/call.ts";
import { rethrowAs } from "../../lib/errors.ts";

function locate(membershipId: string): { organizationId: SQL; memberId: string } {
  return {
    organizationId: sql`(select organization_id from member where id = ${membershipId})`,
    memberId: membershipId,
  };
}

/** These routes name no organization, so another's membership must look like one that is gone. */
const hideOtherOrganizations = rethrowAs({ NOT_A_MEMBER: "MEMBER_NOT_FOUND" });

export async function updateTeamMember(
  call: Call,
  { membershipId, roleId, password }: Inputs["teamMembers"]["update"],
): Promise<Outputs["teamMembers"]["update"]> {
  const { member, permissions } = await changeRole(
    call,
    { ...locate(membershipId), role: roleId, password },
    (context, target, _roleId, dependents, safeguards) => {
      const key = context.organization.roles.find(({ id }) => id === roleId)?.key ?? "";
      return forOwnersOnly(context, target, () =>
        decideRoleOrOwnerChange(context, target, key, dependents, safeguards),
      );
    },
  ).catch(hideOtherOrganizations);
  return { ...member, permissions };
}

export async function removeTeamMember(
  call: Call,
  { membershipId, password }: Inputs["teamMembers"]["remove"],
): Promise<void> {
  await removeMember(call, { ...locate(membershipId), password }, (context, target, ...rest) =>
    forOwnersOnly(context, target, () => decideRemoval(context, target, ...rest)),
  ).catch(hideOtherOrganizations);
}
