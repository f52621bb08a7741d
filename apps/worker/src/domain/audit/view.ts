import type { Entry } from "@repo/contract";
import type { auditEntry } from "../../db/schema.ts";

export type EntryRow = typeof auditEntry.$inferSelect;

function toPerson(userId: string | null, name: string | null, email: string | null): Entry["actor"] {
  return userId === null ? null : { userId, name: name ?? "", email: email ?? "" };
}

/** A row that was edited behind our back must still be read, so that verification can name it. */
function toValues(json: string | null): Entry["before"] {
  try {
    return JSON.parse(json ?? "null");
  } catch {
    return { unreadable: json };
  }
}

export function toEntry(row: EntryRow): Entry {
  return {
    seq: row.seq,
    at: new Date(row.at).toJSON(),
    action: row.action,
    outcome: row.outcome,
    actor: toPerson(row.actorId, row.actorName, row.actorEmail),
    target: toPerson(row.targetId, row.targetName, row.targetEmail),
    before: toValues(row.before),
    after: toValues(row.after),
    reason: row.reason,
    via: row.via,
    commitId: row.commitId,
  };
}
