import type { Inputs, Outputs, Preview } from "@repo/contract";
import {
  type Action,
  type Bulk,
  type Change,
  type Decision,
  type Department,
  decideBulk,
  effectsOf,
} from "@repo/policy";
import { inArray, type SQL, sql } from "drizzle-orm";
import { member } from "../../db/schema.ts";
import { listOf } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { constantFact, type Fact, type Facts, ungated } from "../../engine/fact.ts";
import { read } from "../../engine/read.ts";
import { write } from "../../engine/write.ts";
import { oneDepartment } from "../department/facts.ts";
import { modules } from "../module/facts.ts";
import { dependentsOfAll, dependentsOfRoles, membersWhere } from "./facts.ts";

type Wanted = Inputs["bulk"]["preview"]["change"];
type Loaded = Pick<Bulk, "members" | "dependents"> & { department: Department | null | undefined };

type Named = Pick<Inputs["bulk"]["remove"], "memberIds" | "userIds">;

/** A user who is no member keeps their id, and is refused under it. */
function memberIdsOf({ memberIds, userIds = [] }: Named, { members }: Loaded): string[] {
  const byUserId = new Map(members.map(({ id, userId }) => [userId, id]));
  return memberIds ?? userIds.map((userId) => byUserId.get(userId) ?? userId);
}

/** Whoever names people by user id is told of refusals by that too. */
function withUserIds(decision: Decision, { userIds }: Named, { members }: Loaded): Decision {
  if (!userIds || !decision.refusal) return decision;
  const byMemberId = new Map(members.map(({ id, userId }) => [id, userId]));
  return {
    ...decision,
    refused: decision.refused?.map((each) => ({ ...each, userId: byMemberId.get(each.memberId) ?? each.memberId })),
  };
}

function dependentsFor(userIds: SQL, wanted: Wanted, isPreview: boolean): Fact<Loaded["dependents"]> {
  if ("remove" in wanted) return dependentsOfAll(() => userIds);
  // A preview tells which permissions would be lost, and a module role may keep some.
  return "role" in wanted ? dependentsOfRoles(() => userIds, isPreview ? ["grants"] : []) : constantFact(new Map());
}

function factsFor(named: Named, wanted: Wanted, { isPreview = false } = {}): Facts<Loaded> {
  const userIds = named.userIds
    ? listOf(named.userIds)
    : sql`(select user_id from member where id in ${listOf(named.memberIds ?? [])})`;
  return {
    members: ungated(membersWhere(() => inArray(member.userId, userIds))),
    dependents: dependentsFor(userIds, wanted, isPreview),
    department: oneDepartment("departmentId" in wanted ? wanted.departmentId : null),
  };
}

function bulkChangeOf(wanted: Wanted, { department }: Loaded): Bulk["change"] {
  if ("role" in wanted) return { role: wanted.role, until: wanted.until };
  return "remove" in wanted ? "remove" : { department };
}

function actionOf(wanted: Wanted): Action {
  if ("role" in wanted) return "team.role.changed";
  return "remove" in wanted ? "team.member.removed" : "team.department.changed";
}

const countOf = (changes: Change[], wanted: Wanted): number =>
  changes.filter(({ action }) => action === actionOf(wanted)).length;

export async function changeAll(
  call: Call,
  { organizationId, reason, ...named }: Inputs["bulk"]["remove"],
  wanted: Wanted,
): Promise<Outputs["bulk"]["changeRole"]> {
  const { changes, seq } = await write(call, {
    organizationId,
    reason,
    requires: "remove" in wanted ? "member:delete" : "member:update",
    concerns: ({ members }) => members,
    attempt: { action: actionOf(wanted), role: "role" in wanted ? wanted.role : undefined },
    facts: factsFor(named, wanted),
    decide: (context, loaded) =>
      withUserIds(
        decideBulk(context, { ...loaded, memberIds: memberIdsOf(named, loaded), change: bulkChangeOf(wanted, loaded) }),
        named,
        loaded,
      ),
  });
  return { changed: countOf(changes, wanted), seq };
}

/** The same decision, with nothing committed. */
export async function preview(
  call: Call,
  { organizationId, change: wanted, ...named }: Inputs["bulk"]["preview"],
): Promise<Preview> {
  const { values, ...context } = await read(
    call,
    { organizationId, requires: "member:update" },
    { ...factsFor(named, wanted, { isPreview: true }), modules },
  );
  const bulk = { ...values, memberIds: memberIdsOf(named, values), change: bulkChangeOf(wanted, values) };
  const decision = withUserIds(decideBulk(context, bulk), named, values);
  // What wants approval is named as refused, but its effects are still worth seeing.
  const { changes = [] } =
    decision.refusal === "APPROVAL_REQUIRED"
      ? decideBulk({ ...context, organization: { ...context.organization, requireApproval: false } }, bulk)
      : decision;
  return {
    changed: countOf(changes, wanted),
    refused: (decision.refusal && decision.refused) || [],
    ...effectsOf(context, changes, values),
  };
}
