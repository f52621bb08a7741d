import type { Inputs } from "@repo/contract";
import { decideResend, type Standing } from "@repo/policy";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { oneInvitation, type StoredInvitation } from "./facts.ts";
import { found, justSent } from "./view.ts";

export async function resendInvitation(
  call: Call,
  { organizationId, invitationId }: Inputs["invitations"]["resend"],
): Promise<[Standing, StoredInvitation]> {
  const written = await write(call, {
    organizationId,
    attempt: { action: "invitation.resent" },
    facts: { existing: oneInvitation(invitationId) },
    decide: (access, { existing }, now) => decideResend(access, existing, now),
  });
  return [written, { ...found(written), ...justSent(written) }];
}
