import type { Entry, Inputs } from "@repo/contract";
import { format as sealFormat } from "@repo/seal";
import { and, lte } from "drizzle-orm";
import { connect } from "../../db/client.ts";
import { auditEntry } from "../../db/schema.ts";
import type { Call } from "../../engine/call.ts";
import { type Download, download } from "../../engine/download.ts";
import { byteOrderMark, toCsv } from "../../lib/csv.ts";
import { matchingEntries } from "./filter.ts";
import { currentHead, loadTrailReader, readTrail, type SealedRow } from "./read-trail.ts";
import { toEntry } from "./view.ts";

const csvColumns: Record<string, (entry: Entry) => unknown> = {
  seq: ({ seq }) => seq,
  at: ({ at }) => at,
  action: ({ action }) => action,
  outcome: ({ outcome }) => outcome,
  actor_id: ({ actor }) => actor?.userId,
  actor_name: ({ actor }) => actor?.name,
  actor_email: ({ actor }) => actor?.email,
  target_id: ({ target }) => target?.userId,
  target_name: ({ target }) => target?.name,
  target_email: ({ target }) => target?.email,
  before: ({ before }) => before && JSON.stringify(before),
  after: ({ after }) => after && JSON.stringify(after),
  reason: ({ reason }) => reason,
  via: ({ via }) => via,
  commit_id: ({ commitId }) => commitId,
};

type Trail = AsyncIterable<SealedRow[]>;

async function* asCsv(trail: Trail): AsyncGenerator<string> {
  yield byteOrderMark + toCsv([Object.keys(csvColumns)]);
  const cells = Object.values(csvColumns);
  for await (const rows of trail) yield toCsv(rows.map(toEntry).map((entry) => cells.map((cell) => cell(entry))));
}

/** Every line is an entry. The first also carries the head, so a file cut short still says how long it should be. */
async function* asJsonLines(trail: Trail, head: object | undefined): AsyncGenerator<string> {
  let first = true;
  for await (const rows of trail) {
    const lines = rows.map((row, index) => ({
      ...toEntry(row),
      hash: row.hash,
      head: first && index === 0 ? head : undefined,
    }));
    yield lines.map((line) => `${JSON.stringify(line)}\n`).join("");
    first = false;
  }
}

export async function exportEntries(call: Call, input: Inputs["audit"]["export"]): Promise<Download> {
  const { organizationId, format, ...filter } = input;
  const { id, slug, lastSeq } = await loadTrailReader(call, input);
  const matching = matchingEntries(id, filter);
  const isWhole = Object.values(filter).every((value) => value === undefined);
  const head = format === "jsonl" ? await currentHead(call.env, id) : undefined;
  const throughSeq = head?.seq ?? lastSeq;
  const total = isWhole
    ? throughSeq
    : await connect(call.env.DB).$count(auditEntry, and(matching, lte(auditEntry.seq, throughSeq)));

  const trail = readTrail(call.env, matching, throughSeq);
  const chunks =
    format === "csv" ? asCsv(trail) : asJsonLines(trail, isWhole && head ? { format: sealFormat, ...head } : undefined);
  return download(call, { name: `${slug}-audit`, format, count: total }, chunks);
}
