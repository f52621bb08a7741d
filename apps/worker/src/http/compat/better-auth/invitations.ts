import { emailAddress } from "@repo/contract";
import { personOf, refuseAnswer } from "@repo/policy";
import { desc, eq } from "drizzle-orm";
import * as z from "zod";
import { invitation } from "../../../db/schema.ts";
import { acceptInvitation, declineInvitation } from "../../../domain/invitation/answer.ts";
import { cancelInvitation } from "../../../domain/invitation/cancel.ts";
import { organizationOf, selectInvitations, toInvitation } from "../../../domain/invitation/facts.ts";
import { invite } from "../../../domain/invitation/invite.ts";
import { listReceived, readReceived } from "../../../domain/invitation/received.ts";
import type { Call } from "../../../engine/call.ts";
import { load, loadAsGuest } from "../../../engine/load.ts";
import { loadAsUser } from "../../../engine/load-rows.ts";
import { failure, refusalFailure } from "../../../lib/errors.ts";
import { namedOrActive, setActiveAfterWrite } from "./active-organization.ts";
import { id, maxRows, pluginInvitation, role } from "./shapes.ts";

const byId = z.object({ invitationId: id });

/** Inviting again always replaces the invitation, so `resend` makes no difference. */
export async function inviteMember(call: Call, body: unknown): Promise<object | undefined> {
  const input = z.object({ organizationId: id.optional(), email: emailAddress, role }).parse(body);
  const organizationId = await namedOrActive(call, input.organizationId);
  return (await invite(call, { organizationId, emails: [input.email], role: input.role })).invitations.map(
    pluginInvitation,
  )[0];
}

export async function accept(call: Call, body: unknown): Promise<object> {
  const accepted = await acceptInvitation(call, byId.parse(body));
  const { organizationId, role } = accepted.invitation;
  await setActiveAfterWrite(call, organizationId);
  return {
    invitation: pluginInvitation(accepted.invitation),
    member: {
      id: accepted.memberId,
      organizationId,
      userId: accepted.account.userId,
      role: role.key,
      createdAt: accepted.now,
    },
  };
}

export async function reject(call: Call, body: unknown): Promise<object> {
  return { invitation: pluginInvitation((await declineInvitation(call, byId.parse(body))).invitation), member: null };
}

export async function cancel(call: Call, body: unknown): Promise<object> {
  const { invitationId } = byId.parse(body);
  // The request names no organization, so another's invitation must look like one that does not exist.
  const { organization, membership } = await loadAsGuest(call, organizationOf(invitationId), () => []);
  if (!organization || !membership) throw failure("INVITATION_NOT_FOUND");
  return pluginInvitation(await cancelInvitation(call, { organizationId: organization.id, invitationId }));
}

export async function getInvitation(call: Call, query: unknown): Promise<object> {
  const { account } = await loadAsUser(call, () => []);
  const received = await readReceived(call.env, z.object({ id }).parse(query).id);
  const refused = refuseAnswer(account, received);
  if (refused) throw refusalFailure(refused);
  const { name: organizationName, slug: organizationSlug } = received.organization;
  return {
    ...pluginInvitation(received.invitation),
    organizationName,
    organizationSlug,
    inviterEmail: received.sender && personOf(received.sender)?.email,
  };
}

export async function listInvitations(call: Call, query: unknown): Promise<object[]> {
  const named = {
    organizationId: await namedOrActive(call, z.object({ organizationId: id.optional() }).parse(query).organizationId),
  };
  const { organization, results } = await load(
    call,
    { ...named, requires: "invitation:create" },
    ({ db, organizationId }) => [
      selectInvitations(db, {
        where: eq(invitation.organizationId, organizationId),
        orderBy: [desc(invitation.createdAt)],
        limit: maxRows,
      }),
    ],
  );

  return results[0].map((row) => pluginInvitation(toInvitation(row, organization.roles)));
}

export async function listUserInvitations(call: Call): Promise<object[]> {
  return (await listReceived(call)).map((received) => ({
    ...pluginInvitation(received.invitation),
    organizationName: received.organization.name,
  }));
}
