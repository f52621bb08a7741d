import type { Inputs } from "@repo/contract";
import { decideCancellation, decideForInvitations, decideResend } from "@repo/policy";
import { inArray } from "drizzle-orm";
import { invitation } from "../../db/schema.ts";
import { listOf } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { invitationsWhere } from "./facts.ts";

export async function changeInvitations(
  call: Call,
  { organizationId, invitationIds }: Inputs["invitations"]["cancelMany"],
  action: "invitation.resent" | "invitation.cancelled",
): Promise<{ changed: number }> {
  const { changes } = await write(call, {
    organizationId,
    requires: "invitation:cancel",
    attempt: { action },
    facts: { chosen: invitationsWhere(() => inArray(invitation.id, listOf(invitationIds))) },
    decide: (context, { chosen }, now) =>
      decideForInvitations(context, chosen, (each) =>
        action === "invitation.resent" ? decideResend(context, each, now) : decideCancellation(context, each),
      ),
  });
  return { changed: changes.length };
}
