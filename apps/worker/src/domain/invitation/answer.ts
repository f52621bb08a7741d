import { type Inputs, limits } from "@repo/contract";
import { type Account, type Decision, decideAcceptance, decideDecline, type Expected, findMaker } from "@repo/policy";
import { eq, sql } from "drizzle-orm";
import { member } from "../../db/schema.ts";
import { writeAsGuest } from "../../engine/as-guest.ts";
import type { Call } from "../../engine/call.ts";
import { valueFact } from "../../engine/fact.ts";
import type { GuestContext } from "../../engine/load.ts";
import type { StoredMember } from "../../engine/member-rows.ts";
import { clock } from "../../engine/organization-rows.ts";
import { failure } from "../../lib/errors.ts";
import { isFull, membersWhere } from "../member/facts.ts";
import { expectedAt } from "../scim/facts.ts";
import { oneInvitation, organizationOf, type StoredInvitation } from "./facts.ts";
import type { StoredReceivedInvitation } from "./view.ts";

type Input = Inputs["invitations"]["accept"];
type Rule = (
  account: Account,
  received: StoredReceivedInvitation,
  state: { isMember: boolean; isFull: boolean; expected: Expected },
) => Decision;

function toReceived(
  { organization }: GuestContext,
  values: { invitation: StoredInvitation | undefined; senders: StoredMember[] },
  now: Date,
): StoredReceivedInvitation {
  if (!organization || !values.invitation) throw failure("INVITATION_NOT_FOUND");
  return {
    organization,
    invitation: values.invitation,
    sender: findMaker(values.invitation.inviterId, values.senders),
    now,
  };
}

async function answer(
  call: Call,
  id: string,
  status: "accepted" | "rejected",
  rule: Rule,
): Promise<StoredReceivedInvitation & { account: Account }> {
  const written = await writeAsGuest(call, {
    organizationId: organizationOf(id),
    facts: {
      invitation: oneInvitation(id),
      senders: membersWhere(() => eq(member.userId, sql`(select inviter_id from invitation where id = ${id})`)),
      isFull,
      expected: expectedAt(sql`(select email from invitation where id = ${id})`),
      // Once it expires its seat is free for others, so it must still be open at the commit.
      isOpen: valueFact(() => sql`(select expires_at > ${clock()} from invitation where id = ${id})`, Boolean),
    },
    decide: (guest, values, now) =>
      rule(guest.account, toReceived(guest, values, now), {
        isMember: guest.membership !== undefined,
        isFull: values.isFull,
        expected: values.expected,
      }),
  });
  const received = toReceived(written, written.values, written.at);
  return { ...received, invitation: { ...received.invitation, status }, account: written.account };
}

export async function acceptInvitation(
  call: Call,
  { invitationId }: Input,
): Promise<StoredReceivedInvitation & { account: Account; memberId: string }> {
  const memberId = crypto.randomUUID();
  const accepted = await answer(call, invitationId, "accepted", (account, received, state) =>
    decideAcceptance(account, received, { ...state, memberId, memberLimit: limits.members }),
  );
  return { ...accepted, memberId };
}

export function declineInvitation(call: Call, { invitationId }: Input): Promise<StoredReceivedInvitation> {
  return answer(call, invitationId, "rejected", decideDecline);
}
