import type { Inputs, Outputs } from "@repo/contract";
import { decideApproval, noDependents } from "@repo/policy";
import { inArray, sql } from "drizzle-orm";
import { member } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { write } from "../../engine/write.ts";
import { dependentsOfRoles, membersWhere } from "../member/facts.ts";
import { oneRequest } from "./facts.ts";

export async function approveRequest(
  call: Call,
  { organizationId, requestId, note }: Inputs["requests"]["approve"],
): Promise<Outputs["requests"]["approve"]> {
  const about = sql`(select user_id from role_request where id = ${requestId})`;
  const parties = sql`(select user_id from role_request where id = ${requestId} union select sponsor_id from role_request where id = ${requestId})`;
  const { changes } = await write(call, {
    organizationId,
    reason: note,
    requires: "member:update",
    attempt: { action: "request.approved" },
    facts: {
      request: oneRequest(requestId),
      people: membersWhere(() => inArray(member.userId, parties)),
      dependents: dependentsOfRoles(() => about),
    },
    concerns: ({ request }) => [request?.member ?? null],
    decide: (context, { request, people, dependents }, now) => {
      const [target, sponsor] = [request?.member.userId, request?.sponsorId].map((id) =>
        people.find(({ userId }) => userId === id),
      );
      return decideApproval(context, {
        request,
        target,
        sponsor,
        dependents: dependents.get(target?.userId ?? "") ?? noDependents,
        now,
      });
    },
  });
  return { status: changes[0]?.action === "request.endorsed" ? "endorsed" : "approved" };
}
