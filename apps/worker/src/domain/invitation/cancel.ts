import type { Inputs } from "@repo/contract";
import { decideCancellation } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { oneInvitation, type StoredInvitation } from "./facts.ts";
import { writtenInvitation } from "./view.ts";

export async function cancelInvitation(
  call: Call,
  { organizationId, invitationId }: Inputs["invitations"]["cancel"],
): Promise<StoredInvitation> {
  const written = await write(call, {
    organizationId,
    requires: "invitation:cancel",
    attempt: { action: "invitation.cancelled" },
    facts: { existing: oneInvitation(invitationId) },
    concerns: ({ existing }) => [existing ? { email: existing.email } : null],
    decide: (context, { existing }) => decideCancellation(context, existing),
  });
  return { ...writtenInvitation(written), status: "canceled" };
}
