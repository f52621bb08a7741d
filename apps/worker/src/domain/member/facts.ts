import { limits } from "@repo/contract";
import { administrativeRoleKeys, type MemberDependents, noDependents } from "@repo/policy";
import { and, desc, eq, inArray, or, type Placeholder, type SQL, sql } from "drizzle-orm";
import { columnsOfDependents } from "../../db/ownership.ts";
import { assignment, member, roleRequest } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import {
  allFacts,
  type Condition,
  constantFact,
  type Fact,
  type Facts,
  mapFact,
  rowsFact,
  ungated,
  valueFact,
  versionsOf,
} from "../../engine/fact.ts";
import { type StoredMember, selectMembers, toMember } from "../../engine/member-rows.ts";
import type { Scope } from "../../engine/scope.ts";
import { failure } from "../../lib/errors.ts";
import { keysWhere } from "../api-key/facts.ts";
import { liveInvitations } from "../invitation/facts.ts";
import { grantsWhere } from "../module/facts.ts";
import { requestsWhere } from "../request/facts.ts";
import { assignmentsWhere } from "../resource/facts.ts";
import { webhooksWhere } from "../webhook/facts.ts";

export type MemberRef<Id = string> = { memberId: Id } | { userId: Id } | { email: Id };

export function refKind(ref: MemberRef): "memberId" | "userId" | "email" {
  return "memberId" in ref ? "memberId" : "userId" in ref ? "userId" : "email";
}

export function refId(ref: MemberRef): string {
  return "memberId" in ref ? ref.memberId : "userId" in ref ? ref.userId : ref.email;
}

type AnyRef = MemberRef<string | Placeholder | SQL>;

function userIdOf(ref: AnyRef): SQL {
  if ("memberId" in ref) return sql`(select user_id from member where id = ${ref.memberId})`;
  return "userId" in ref ? sql`${ref.userId}` : sql`(select id from user where email = ${ref.email})`;
}

export function membersWhere(condition: Condition, limit?: number): Fact<StoredMember[]> {
  return (scope) => {
    const where = and(eq(member.organizationId, scope.organizationId), condition(scope));
    return rowsFact(selectMembers(scope.db, { where, limit }), versionsOf(member, where, limit), (rows, roles) =>
      rows.map((row) => toMember(row, roles)),
    );
  };
}

/** `ids` is a subquery. The unary plus keeps SQLite from walking the organization instead. */
export function membersById(ids: (scope: Scope) => SQL): Fact<StoredMember[]> {
  return (scope) => {
    const where = sql`${member.id} in ${ids(scope)} and +${member.organizationId} = ${scope.organizationId}`;
    return rowsFact(selectMembers(scope.db, { where }), versionsOf(member, where), (rows, roles) =>
      rows.map((row) => toMember(row, roles)),
    );
  };
}

export function oneMember(ref: AnyRef): Fact<StoredMember | undefined> {
  return mapFact(ungated(membersWhere(() => eq(member.userId, userIdOf(ref)))), ([found]) => found);
}

export const administrators: Fact<StoredMember[]> = membersWhere(() =>
  inArray(member.role, [...administrativeRoleKeys]),
);

function ownFirst(userIds: (scope: Scope) => SQL): (scope: Scope) => SQL[] {
  return (scope) => [desc(inArray(roleRequest.userId, userIds(scope)))];
}

/** The rows of each kind that hang off the people whose user ids a subquery gives. */
function dependentFacts(userIds: (scope: Scope) => SQL, limit = -1): Facts<MemberDependents> {
  function theirs(kind: keyof MemberDependents): Condition {
    return (scope) => or(...columnsOfDependents(kind).map((column) => inArray(column, userIds(scope))));
  }
  return {
    invitations: liveInvitations(theirs("invitations")),
    assignments: assignmentsWhere(theirs("assignments"), limit),
    grants: grantsWhere(theirs("grants"), limit),
    // As with invitations, one that is missed cannot be approved without its sponsor's rights.
    requests: requestsWhere(theirs("requests"), limits.dependents, ownFirst(userIds)),
    keys: keysWhere(theirs("keys")),
    webhooks: webhooksWhere(theirs("webhooks")),
  };
}

function groupByPerson({
  invitations,
  assignments,
  grants,
  requests,
  keys,
  webhooks,
}: MemberDependents): Map<string, MemberDependents> {
  const byUserId = new Map<string, MemberDependents>();
  function of(userId: string): MemberDependents {
    const dependents = byUserId.get(userId) ?? structuredClone(noDependents);
    byUserId.set(userId, dependents);
    return dependents;
  }
  for (const invitation of invitations) of(invitation.inviterId).invitations.push(invitation);
  for (const assignment of assignments) of(assignment.holder.userId).assignments.push(assignment);
  for (const grant of grants) of(grant.holder.userId).grants.push(grant);
  for (const key of keys) of(key.holder.userId).keys.push(key);
  for (const webhook of webhooks) of(webhook.userId).webhooks.push(webhook);
  for (const request of requests) {
    of(request.member.userId).requests.push(request);
    if (request.sponsorId) of(request.sponsorId).requests.push(request);
  }
  return byUserId;
}

/**
 * By user id: what a change of role can end, which leaves out most assignments. People with nothing are left out.
 * `more` reads some of the rest as well.
 */
export function dependentsOfRoles(
  userIds: (scope: Scope) => SQL,
  more: ("assignments" | "grants")[] = [],
): Fact<Map<string, MemberDependents>> {
  const { assignments, grants, ...others } = dependentFacts(userIds);
  const adminOnly = assignmentsWhere((scope) =>
    and(
      inArray(assignment.userId, userIds(scope)),
      sql`(select admin_only from resource held where held.id = resource_id)`,
    ),
  );
  const facts = {
    ...others,
    assignments: more.includes("assignments") ? assignments : adminOnly,
    grants: more.includes("grants") ? grants : constantFact([]),
  };
  return mapFact(allFacts<MemberDependents>(facts), groupByPerson);
}

/** Everything, for removing them. If they hold more than a Worker's memory would, fewer must be taken at a time. */
export function dependentsOfAll(userIds: (scope: Scope) => SQL): Fact<Map<string, MemberDependents>> {
  return mapFact(allFacts(dependentFacts(userIds, limits.dependents + 1)), (rows) => {
    if (Math.max(rows.assignments.length, rows.grants.length) <= limits.dependents) return groupByPerson(rows);
    const subjects = [limits.dependents.toLocaleString("en")];
    const message = `These people hold more than ${subjects} assignments or module roles together. Take fewer at a time.`;
    throw failure("LIMIT_EXCEEDED", { message, data: { subjects, quota: "dependents", limit: limits.dependents } });
  });
}

/** One person's; without `ref`, the caller's own. */
export function dependentsOf(ref?: AnyRef): Fact<MemberDependents> {
  return allFacts(dependentFacts(({ userId }) => sql`(${ref ? userIdOf(ref) : userId})`));
}

/** What a service needs in order to demote or remove an owner. A person who does that is an owner themselves. */
export function ownerBeside(call: Call, ref: MemberRef): Fact<StoredMember | undefined> {
  return call.credential.kind === "service" ? ownerOtherThan(ref) : constantFact(undefined);
}

export function ownerOtherThan(ref: AnyRef): Fact<StoredMember | undefined> {
  const other = membersWhere(
    ({ organizationId }) => sql`${member.id} = (select id from member where organization_id = ${organizationId}
      and role = 'owner' and user_id is not ${userIdOf(ref)} order by created_at, id limit 1)`,
  );
  return mapFact(other, ([found]) => found);
}

export function temporaryAdminIds({ organizationId }: Scope): SQL {
  return sql`(select user_id from member where organization_id = ${organizationId} and role_until is not null and +role = 'admin')`;
}

export const temporaryAdmins: Fact<StoredMember[]> = membersWhere((scope) =>
  inArray(member.userId, temporaryAdminIds(scope)),
);

export const isFull: Fact<boolean> = valueFact(
  ({ organizationId }) =>
    sql`(select members >= ${limits.members} from member_count where organization_id = ${organizationId} and role = '' and department_id = '')`,
  Boolean,
);
