import { refuseAnswer } from "@repo/policy";
import { and, eq, gt, type SQL, sql } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { invitation, member } from "../../db/schema.ts";
import { selectAll } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { endLapsedRoles } from "../../engine/lapsed-roles.ts";
import { loadAsUser } from "../../engine/load.ts";
import { selectMembers, toMember } from "../../engine/member-rows.ts";
import { selectOrganizations } from "../../engine/organization-rows.ts";
import type { Env } from "../../lib/env.ts";
import { failure } from "../../lib/errors.ts";
import { isPending, selectInvitations, toInvitation } from "./facts.ts";
import type { StoredOffer } from "./view.ts";

async function readOffers(env: Env, where: SQL | undefined): Promise<StoredOffer[]> {
  const db = connect(env.DB);
  const organizations = selectOrganizations(db, sql`select organization_id from invitation where ${where}`);
  const [invitations, senders, ...rest] = await selectAll(
    env.DB,
    [
      selectInvitations(db, { where }),
      selectMembers(db, {
        where: sql`(${member.userId}, ${member.organizationId}) in (select inviter_id, organization_id from invitation where ${where})`,
      }),
      ...organizations.queries,
    ],
    { now: Date.now() },
  );
  const found = organizations.read(rest);
  const lapsed = found.filter(({ hasLapsed }) => hasLapsed);
  if (lapsed.length > 0)
    return Promise.all(lapsed.map(({ id }) => endLapsedRoles(env, id))).then(() => readOffers(env, where));
  return found.flatMap((organization) =>
    invitations
      .filter(({ organizationId }) => organizationId === organization.id)
      .map((row) => {
        const sender = senders.find(
          ({ userId, organizationId }) => userId === row.inviterId && organizationId === organization.id,
        );
        const { roles } = organization;
        return {
          organization,
          invitation: toInvitation(row, roles),
          sender: sender && toMember(sender, roles),
          now: new Date(),
        };
      }),
  );
}

/** Needs no sign-in: a newcomer sees what they are signing up for. The id cannot be guessed, and does not admit anyone. */
export async function readOffer(env: Env, invitationId: string): Promise<StoredOffer> {
  const [offer] = await readOffers(env, eq(invitation.id, invitationId));
  if (!offer) throw failure("INVITATION_NOT_FOUND");
  return offer;
}

export async function listOffers(call: Call): Promise<StoredOffer[]> {
  const { account } = await loadAsUser(call, () => []);
  const offers = await readOffers(
    call.env,
    and(eq(invitation.email, account.email), isPending, gt(invitation.expiresAt, new Date())),
  );
  return offers.filter((offer) => !refuseAnswer(account, offer));
}
