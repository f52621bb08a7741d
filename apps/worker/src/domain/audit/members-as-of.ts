import type { AuditAction, Inputs, Outputs } from "@repo/contract";
import { sql } from "drizzle-orm";
import * as z from "zod";
import { connect } from "../../db/client.ts";
import type { Call } from "../../engine/call.ts";
import { cutPage, readCursor } from "../../lib/paging.ts";
import { endOf, lastSeqBy } from "./filter.ts";
import { loadTrailReader } from "./read-trail.ts";

/** The actions after which `after` holds the person's role, or is null because they are gone. */
const membershipActions: AuditAction[] = [
  "team.member.added",
  "team.role.changed",
  "team.member.removed",
  "team.member.left",
];

type Row = Omit<Outputs["audit"]["membersAsOf"]["items"][number], "since"> & { since: number; total: number };

/** Reads the trail alone: each person's last entry by that moment. Its cost grows with the trail. */
export async function listMembersAsOf(
  call: Call,
  input: Inputs["audit"]["membersAsOf"],
): Promise<Outputs["audit"]["membersAsOf"]> {
  const [afterName, afterId] = readCursor(input.cursor, z.tuple([z.string(), z.string()])) ?? ["", ""];
  const { id } = await loadTrailReader(call, { organizationId: input.organizationId });
  const found = await connect(call.env.DB).all<Row>(sql`
    with latest as (
      select max(seq) seq, target_id, target_name, target_email, at,
        -- A temporary role was over at its end time, whenever its reversal was written.
        iif(after ->> 'until' <= ${new Date(endOf(input.at)).toISOString()}, after -> 'earlier', after) after
      from audit_entry
      where organization_id = ${id} and seq <= ${lastSeqBy(id, input.at)} and action in ${membershipActions}
      group by target_id
    ),
    members as (
      select target_id userId, target_name name, coalesce((select moved.after ->> 'email' from audit_entry moved indexed by entry_by_target
          where moved.organization_id = ${id} and moved.target_id = latest.target_id and moved.seq > latest.seq
            and moved.at <= ${endOf(input.at)} and moved.action = 'team.member.email_changed'
          order by moved.seq desc limit 1), target_email) email,
        after ->> 'role' role,
        after ->> 'roleLabel' roleLabel, at since, count(*) over () total
      from latest where after is not null
    )
    select * from members where (name collate nocase, userId) > (${afterName}, ${afterId})
    order by name collate nocase, userId limit ${input.limit + 1}`);
  const { rows, nextCursor } = cutPage(found, input.limit, (row) => [row.name, row.userId]);
  return {
    items: rows.map((row) => ({ ...row, since: new Date(row.since).toISOString() })),
    nextCursor,
    total: rows[0]?.total ?? 0,
  };
}
