import type { Inputs } from "@repo/contract";
import { decideRemoval } from "@repo/policy";
import { checkProof } from "../../auth/reauthentication.ts";
import type { Call } from "../../engine/call.ts";
import type { OrganizationRef } from "../../engine/load.ts";
import type { StoredMember } from "../../engine/member-rows.ts";
import { write } from "../../engine/write.ts";
import { dependentsOf, type MemberRef, oneMember, ownerBeside, refId } from "./facts.ts";
import { targetAfterWrite } from "./view.ts";

type Removal = Pick<Inputs["members"]["remove"], "reason" | "password"> & {
  organizationId: OrganizationRef;
} & MemberRef;

/** Answers with the member as they were. */
export async function removeMember(
  call: Call,
  { organizationId, reason, password, ...ref }: Removal,
  rule: typeof decideRemoval = decideRemoval,
): Promise<StoredMember> {
  const proofOf = await checkProof(call, password);
  const written = await write(call, {
    organizationId,
    reason,
    requires: "member:delete",
    attempt: { action: "team.member.removed", target: refId(ref) },
    facts: { target: oneMember(ref), dependents: dependentsOf(ref), otherOwner: ownerBeside(call, ref) },
    decide: (context, { target, dependents, otherOwner }) =>
      rule(context, target, dependents, { proof: proofOf(context.account), otherOwner }),
  });
  return targetAfterWrite(written, {});
}
