import type { Inputs, Outputs } from "@repo/contract";
import {
  type Answer,
  catalogueOf,
  check,
  isModulePermission,
  knownPermissions,
  lacksTwoFactor,
  mayCheck,
} from "@repo/policy";
import { and, inArray, sql } from "drizzle-orm";
import { assignment, member, moduleGrant } from "../../db/schema.ts";
import { listOf } from "../../db/statements.ts";
import { noteActivity } from "../../engine/activity.ts";
import type { Call } from "../../engine/call.ts";
import { constantFact } from "../../engine/fact.ts";
import { refusedRead } from "../../engine/load.ts";
import { read } from "../../engine/read.ts";
import { refusalFailure } from "../../lib/errors.ts";
import { membersWhere } from "../member/facts.ts";
import { grantsWhere, modules } from "../module/facts.ts";
import { assignmentsWhere, resourcesById } from "../resource/facts.ts";

const people = listOf(sql.placeholder("userIds"));
const things = sql.placeholder("resourceIds");

const allFacts = {
  members: membersWhere(() => inArray(member.userId, people)),
  modules,
  grants: grantsWhere(() => inArray(moduleGrant.userId, people)),
  resources: resourcesById(things),
  assignments: assignmentsWhere(() =>
    and(inArray(assignment.userId, people), inArray(assignment.resourceId, listOf(things))),
  ),
};

/** Enough for questions that name neither a module nor a resource. */
const roleFacts: typeof allFacts = {
  ...allFacts,
  modules: constantFact([]),
  grants: constantFact([]),
  resources: constantFact([]),
  assignments: constantFact([]),
};

/** Computed from current rows in one D1 call, so nothing has to propagate. */
export async function checkAccess(call: Call, input: Inputs["access"]["check"]): Promise<Outputs["access"]["check"]> {
  const questions = input.checks ?? [
    { userId: input.userId ?? "", permission: input.permission ?? "", resourceId: input.resourceId },
  ];
  const resourceIds = questions.flatMap(({ resourceId }) => resourceId ?? []);
  const isSimple = resourceIds.length === 0 && !questions.some(({ permission }) => isModulePermission(permission));
  const { values, ...context } = await read(call, input, isSimple ? roleFacts : allFacts, {
    userIds: JSON.stringify(questions.map(({ userId }) => userId)),
    resourceIds: JSON.stringify(resourceIds),
  });

  if (!questions.every(({ userId }) => mayCheck(context.actor, userId))) throw refusedRead(context);
  const known = new Set(knownPermissions(catalogueOf(context.organization, values.modules)));
  const unknown = questions.map(({ permission }) => permission).filter((permission) => !known.has(permission));
  if (unknown.length > 0) throw refusalFailure({ refusal: "UNKNOWN_PERMISSION", subjects: [...new Set(unknown)] });
  const missing = resourceIds.filter((id) => !values.resources.some((resource) => resource.id === id));
  if (missing.length > 0) throw refusalFailure({ refusal: "RESOURCE_NOT_FOUND", subjects: [...new Set(missing)] });

  // The product asks about one person when that person is using it.
  const [only, other] = values.members;
  if (context.actor.kind === "product" && only && !other) noteActivity(call.env, only);

  const results = questions.map(({ userId, permission, resourceId }): Answer => {
    const isTheirs = ({ holder }: { holder: { userId: string } }): boolean => holder.userId === userId;
    const member = values.members.find((candidate) => candidate.userId === userId);
    if (context.organization.suspended) return { allowed: false, reason: "organization_suspended" };
    if (member?.banned) return { allowed: false, reason: "banned" };
    if (member && lacksTwoFactor(context.organization, member))
      return { allowed: false, reason: "two_factor_required" };
    const subject = {
      member,
      assignments: values.assignments.filter(isTheirs),
      grants: values.grants.filter(isTheirs),
    };
    return check(
      subject,
      values.modules,
      permission,
      values.resources.find(({ id }) => id === resourceId),
    );
  });
  return input.checks ? { results } : (results[0] as Answer);
}
