import { type Inputs, limits, type Outputs } from "@repo/contract";
import { decideUndo, undoableActions } from "@repo/policy";
import { and, eq, inArray, sql } from "drizzle-orm";
import { auditEntry, member } from "../../db/schema.ts";
import { listOf } from "../../db/statements.ts";
import type { Call } from "../../engine/call.ts";
import { valueFact } from "../../engine/fact.ts";
import { load } from "../../engine/load.ts";
import { write } from "../../engine/write.ts";
import { toEntry } from "../audit/view.ts";
import { departments } from "../department/facts.ts";
import { resourcesById } from "../resource/facts.ts";
import { dependentsOfRoles, membersWhere } from "./facts.ts";

export async function undo(
  call: Call,
  { seq, wholeWrite, ...input }: Inputs["bulk"]["undo"],
): Promise<Outputs["bulk"]["undo"]> {
  // Entries never change, so they can be read ahead of the write. Those of one write share their time.
  const { organization, results } = await load(
    call,
    { ...input, requires: "member:update", forWrite: true },
    ({ db, organizationId }) => [
      db
        .select()
        .from(auditEntry)
        .where(
          and(
            eq(auditEntry.organizationId, organizationId),
            sql`(at, commit_id) = (select at, commit_id from audit_entry where organization_id = ${organizationId} and seq = ${seq} and via <> 'seed')`,
          ),
        ),
    ],
  );
  const written = results[0].map(toEntry);
  const action = undoableActions.find((each) => each === written.find((entry) => entry.seq === seq)?.action);
  const undone = written.filter((entry) => entry.action === action && (wholeWrite || entry.seq === seq));
  const dropped = written.filter((entry) => ["resource.unassigned", "training.cancelled"].includes(entry.action));
  const userIds = listOf(undone.map(({ target }) => target?.userId));
  const resourceIds = [...new Set(dropped.map(({ before }) => String(before?.resourceId)))];

  const { changes, seq: undoSeq } = await write(call, {
    ...input,
    requires: "member:update",
    attempt: { action: action ?? "team.role.changed" },
    facts: {
      members: membersWhere(() => inArray(member.userId, userIds)),
      dependents: dependentsOfRoles(() => userIds, ["assignments"]),
      departments: departments(),
      resources: resourcesById(resourceIds),
      seatsTaken: valueFact(
        () => sql`(select group_concat(assigned) from resource where id in ${listOf(resourceIds)})`,
        String,
      ),
      changedSince: valueFact<string[]>(
        () => sql`(select json_group_array(distinct target_id) from audit_entry indexed by entry_by_target
          where organization_id = ${organization.id} and target_id in ${userIds} and seq > ${written.at(-1)?.seq ?? seq}
            and action in (${action ?? ""}, 'team.member.added'))`,
        (json): string[] => JSON.parse(String(json)),
      ),
    },
    decide: (context, values, now) => decideUndo(context, { ...values, undone, dropped, now, limit: limits.bulk }),
  });
  return { changed: changes.filter((change) => change.action === action).length, seq: undoSeq };
}
