import type { Inputs } from "@repo/contract";
import { decideLeaving } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { ownMembership } from "../../engine/load.ts";
import type { StoredMember } from "../../engine/member-rows.ts";
import { write } from "../../engine/write.ts";
import { dependentsOf } from "./facts.ts";

export async function leave(call: Call, { organizationId }: Inputs["organization"]["leave"]): Promise<StoredMember> {
  const written = await write(call, {
    organizationId,
    requires: null,
    attempt: { action: "team.member.left" },
    facts: { dependents: dependentsOf() },
    decide: (context, { dependents }) => decideLeaving(context, dependents),
  });
  return ownMembership(written);
}
