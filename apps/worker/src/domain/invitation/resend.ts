import type { Inputs } from "@repo/contract";
import { decideResend, type PolicyContext } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { oneInvitation, type StoredInvitation } from "./facts.ts";
import { sentFields, writtenInvitation } from "./view.ts";

export async function resendInvitation(
  call: Call,
  { organizationId, invitationId }: Inputs["invitations"]["resend"],
): Promise<[PolicyContext, StoredInvitation]> {
  const written = await write(call, {
    organizationId,
    requires: "invitation:cancel",
    attempt: { action: "invitation.resent" },
    facts: { existing: oneInvitation(invitationId) },
    concerns: ({ existing }) => [existing ? { email: existing.email } : null],
    decide: (context, { existing }, now) => decideResend(context, existing, now),
  });
  return [written, { ...writtenInvitation(written), ...sentFields(written) }];
}
