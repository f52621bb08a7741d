// Every change to groups that can change roles. The write and its preview ask the same rule about the same people.

import { type GroupChange, type Inputs, limits, type Outputs } from "@repo/contract";
import {
  type Decision,
  decideGroupDeletion,
  decideGroupEdit,
  decideGroupMembers,
  decideGroupOrder,
  effectsOf,
  type Group,
  type GroupEdit,
  type GroupState,
  type PolicyContext,
  roleByKey,
} from "@repo/policy";
import { type SQL, sql } from "drizzle-orm";
import { listOf } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import type { Attempt } from "../../engine/denials.ts";
import type { Facts } from "../../engine/fact.ts";
import { read } from "../../engine/read.ts";
import type { Scope } from "../../engine/scope.ts";
import { type Written, write } from "../../engine/write.ts";
import { modules } from "../module/facts.ts";
import { groupedMembers, groups } from "./facts.ts";
import { countRoleChanges, viewGroup } from "./view.ts";

type Wanted = GroupChange | ({ groupId: string } & GroupEdit);
type Loaded = Omit<GroupState, "limits">;

/** A subquery for the ids of the members concerned. */
function concerned(wanted: Wanted, limit: number): (scope: Scope) => SQL {
  if ("order" in wanted) {
    return ({ organizationId }) => sql`(select member_id from member_group join group_member on group_id = id
      where member_group.organization_id = ${organizationId} and role is not null group by member_id having count(*) > 1 limit ${limit})`;
  }
  if ("add" in wanted || "remove" in wanted) {
    const userIds = listOf("add" in wanted ? wanted.add : wanted.remove);
    return ({ organizationId }) =>
      sql`(select id from member where user_id in ${userIds} and organization_id = ${organizationId})`;
  }
  const groupId = ({ organizationId }: Scope): SQL =>
    sql`(select id from member_group where id = ${wanted.groupId} and organization_id = ${organizationId})`;
  if ("delete" in wanted)
    return (scope) => sql`(select id from member where role_group_id = ${groupId(scope)} limit ${limit})`;
  return (scope) =>
    sql`(select member_id from group_member where group_id = ${groupId(scope)} limit ${wanted.role === undefined ? 0 : limit})`;
}

function factsFor(wanted: Wanted, { limit = limits.reassigned + 1, isPreview = false }): Facts<Loaded> {
  return {
    groups,
    ...groupedMembers(concerned(wanted, limit), "groupId" in wanted ? wanted.groupId : "", { isPreview }),
  };
}

function decide(context: PolicyContext, wanted: Wanted, loaded: Loaded): Decision {
  const state = { ...loaded, limits };
  if ("order" in wanted) return decideGroupOrder(context, wanted.order, state);
  const { groupId } = wanted;
  if ("add" in wanted) return decideGroupMembers(context, { groupId, userIds: wanted.add, wanted: "in" }, state);
  if ("remove" in wanted) return decideGroupMembers(context, { groupId, userIds: wanted.remove, wanted: "out" }, state);
  return "delete" in wanted
    ? decideGroupDeletion(context, groupId, state)
    : decideGroupEdit(context, groupId, wanted, state);
}

function attemptOf(wanted: Wanted): Attempt {
  if ("order" in wanted) return { action: "group.reordered" };
  if ("add" in wanted) return { action: "group.member_added" };
  if ("remove" in wanted) return { action: "group.member_removed" };
  return "delete" in wanted
    ? { action: "group.deleted" }
    : { action: "group.updated", role: wanted.role ? String(wanted.role) : undefined };
}

function writeChange(
  call: Call,
  { organizationId, reason }: { organizationId: string; reason?: string | undefined },
  wanted: Wanted,
): Promise<Written<Loaded>> {
  const namesPeople = "add" in wanted || "remove" in wanted;
  return write(call, {
    organizationId,
    reason,
    requires: "member:update",
    attempt: attemptOf(wanted),
    facts: factsFor(wanted, {}),
    sample: namesPeople ? undefined : factsFor(wanted, { limit: 0 }),
    concerns: ({ members }) => (namesPeople ? members : []),
    decide: (context, loaded) => decide(context, wanted, loaded),
  });
}

export async function changeGroups(...asked: Parameters<typeof writeChange>): Promise<{ changed: number }> {
  return { changed: countRoleChanges((await writeChange(...asked)).changes) };
}

export async function updateGroup(
  call: Call,
  { groupId, name, role, ...input }: Inputs["groups"]["update"],
): Promise<Outputs["groups"]["update"]> {
  const written = await writeChange(call, input, { groupId, name, role });
  const before = written.values.groups.find(({ id }) => id === groupId) as Group;
  const given = role ? roleByKey(written.organization.roles, String(role)) : null;
  const after = { ...before, name: name ?? before.name, role: role === undefined ? before.role : given };
  return { ...viewGroup(written, after), changed: countRoleChanges(written.changes) };
}

export async function previewGroupChange(
  call: Call,
  { organizationId, change }: Inputs["groups"]["preview"],
): Promise<Outputs["groups"]["preview"]> {
  const { values, ...context } = await read(
    call,
    { organizationId, requires: "member:update" },
    { ...factsFor(change, { isPreview: true }), modules },
  );
  const decision = decide(context, change, values);
  const { changes = [] } = decision;
  return {
    changed: countRoleChanges(changes),
    refusal: decision.refusal ?? null,
    subjects: (decision.refusal && decision.subjects) || [],
    refused: (decision.refusal && decision.refused) || [],
    ...effectsOf(context, changes, values),
  };
}
