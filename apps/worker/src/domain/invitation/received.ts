import { findMaker, invitationState, refuseAnswer } from "@repo/policy";
import { and, eq, gt, type SQL, sql } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { invitation, member } from "../../db/schema.ts";
import { selectAll } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { endLapsedRoles } from "../../engine/lapsed-roles.ts";
import { loadAsUser } from "../../engine/load-rows.ts";
import { selectMembers, toMember } from "../../engine/member-rows.ts";
import { selectOrganizations } from "../../engine/organization-rows.ts";
import type { Env } from "../../lib/env.ts";
import { failure } from "../../lib/errors.ts";
import { isPending, selectInvitations, toInvitation } from "./facts.ts";
import type { StoredReceivedInvitation } from "./view.ts";

async function readAllReceived(env: Env, where: SQL | undefined): Promise<StoredReceivedInvitation[]> {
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
  const found = organizations.read(env, rest);
  const lapsed = found.filter(({ hasLapsed }) => hasLapsed);
  if (lapsed.length > 0)
    return Promise.all(lapsed.map(({ id }) => endLapsedRoles(env, id))).then(() => readAllReceived(env, where));
  return found.flatMap((organization) =>
    invitations
      .filter(({ organizationId }) => organizationId === organization.id)
      .map((row) => {
        const { roles } = organization;
        const members = senders.filter(({ organizationId }) => organizationId === organization.id);
        return {
          organization,
          invitation: toInvitation(row, roles),
          sender: findMaker(
            row.inviterId,
            members.map((sender) => toMember(sender, roles)),
          ),
          now: new Date(),
        };
      }),
  );
}

/** Needs no sign-in: a newcomer sees what they are signing up for. The id cannot be guessed, and does not admit anyone. */
export async function readReceived(env: Env, invitationId: string): Promise<StoredReceivedInvitation> {
  const [received] = await readAllReceived(env, eq(invitation.id, invitationId));
  if (!received) throw failure("INVITATION_NOT_FOUND");
  return received;
}

export async function listReceived(call: Call): Promise<StoredReceivedInvitation[]> {
  const { account } = await loadAsUser(call, () => []);
  const allReceived = await readAllReceived(
    call.env,
    and(eq(invitation.email, account.email), isPending, gt(invitation.expiresAt, new Date())),
  );
  return allReceived.filter((received) => !refuseAnswer(account, received));
}

/** The id of the open invitation to which an old link should lead. */
export async function findReplacement(env: Env, old: StoredReceivedInvitation): Promise<string | null> {
  if (["pending", "accepted"].includes(invitationState(old))) return null;
  const [open] = await readAllReceived(
    env,
    and(eq(invitation.email, old.invitation.email), eq(invitation.organizationId, old.organization.id), isPending),
  );
  return open && invitationState(open) === "pending" ? open.invitation.id : null;
}
