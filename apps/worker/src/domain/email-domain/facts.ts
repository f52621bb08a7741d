import { limits } from "@repo/contract";
import type { Domain, Joining, Organization } from "@repo/policy";
import { findMaker, type Person } from "@repo/policy";
import { and, eq, type SQL, sql } from "drizzle-orm";
import { domain, invitation, member } from "../../db/schema.ts";
import { type Fact, type Facts, rowsFact, valueFact } from "../../engine/fact.ts";
import type { StoredMember } from "../../engine/member-rows.ts";
import { invitationsWhere, isPending, type StoredInvitation } from "../invitation/facts.ts";
import { isFull, membersWhere, oneMember } from "../member/facts.ts";
import { expectedAt, isAddressDisputed } from "../scim/facts.ts";

/** Covered by the organization's version. */
export const domains: Fact<Domain[]> = ({ db, organizationId }) =>
  rowsFact(
    db.select().from(domain).where(eq(domain.organizationId, organizationId)).orderBy(domain.name),
    sql`null`,
    (rows) => rows,
  );

/** A subquery for the id of the living organization that has verified a domain. */
export function holderOf(name: string | SQL): SQL {
  return sql`(select organization_id from domain held where held.name = ${name} and verified = 1
    and (select deleted_at from organization where id = held.organization_id) is null)`;
}

interface JoiningFacts
  extends Pick<Joining, "domains" | "member" | "wasRemoved" | "isAddressDisputed" | "isFull" | "expected"> {
  invitations: StoredInvitation[];
  senders: StoredMember[];
}

/** By address too, or deleting the account would wipe the slate. It is looked for only if they are no member. */
export function wasRemovedFrom(organizationId: SQL, email: string | SQL): SQL {
  const userId = sql`(select id from user where email = ${email})`;
  return sql`iif(exists (select 1 from member where organization_id = ${organizationId} and user_id = ${userId}), 0,
    exists (select 1 from barred_address where organization_id = ${organizationId} and barred_address.email = ${email})
    or exists (select 1 from audit_entry indexed by entry_by_action where organization_id = ${organizationId}
      and action = 'team.member.removed' and (target_email = ${email} or target_id = ${userId})))`;
}

export function joiningFacts(email: string): Facts<JoiningFacts> {
  return {
    domains,
    isFull,
    member: oneMember({ email }),
    expected: expectedAt(sql`${email}`),
    wasRemoved: valueFact(({ organizationId }) => wasRemovedFrom(organizationId, email), Boolean),
    isAddressDisputed: valueFact(({ organizationId }) => isAddressDisputed(organizationId, sql`${email}`), Boolean),
    invitations: invitationsWhere(() => and(isPending, eq(invitation.email, email))),
    senders: membersWhere(({ organizationId }) =>
      eq(
        member.userId,
        sql`(select inviter_id from invitation where email = ${email} and organization_id = ${organizationId} and status = 'pending')`,
      ),
    ),
  };
}

export function toJoining(
  organization: Organization,
  person: Person,
  { invitations: [sent], senders, ...facts }: JoiningFacts,
  newMemberId: string,
): Joining {
  const received = sent && {
    organization,
    invitation: sent,
    sender: findMaker(sent.inviterId, senders),
    now: new Date(),
  };
  return { ...facts, organization, person, received, newMemberId, memberLimit: limits.members };
}
