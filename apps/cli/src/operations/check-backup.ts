import { createHash } from "node:crypto";
import type { DatabaseSync } from "node:sqlite";
import { chainNext, chainStart } from "@repo/seal";
import { ExplainedError } from "../explained-error.ts";
import { maxStatementBytes } from "./dump.ts";
import { loadInto, openScratch, statementsOf, tablesOf } from "./scratch-database.ts";

function digestOf(db: DatabaseSync): string {
  const hash = createHash("sha256");
  for (const table of tablesOf(db).sort())
    for (const row of db.prepare(`select * from "${table}"`).iterate()) hash.update(JSON.stringify(row));
  return hash.digest("hex");
}

/** Restores the file on this machine under hosted D1's rules, and compares the result with what it was made from. */
export async function checkRestores(file: string, source: DatabaseSync, scratchFile: string): Promise<void> {
  async function* withinLimit(): AsyncGenerator<string> {
    for await (const statement of statementsOf(file)) {
      if (Buffer.byteLength(statement) > maxStatementBytes)
        throw new ExplainedError(`D1 would refuse ${statement.slice(0, 40)}… as too long.`);
      yield statement;
    }
  }
  using restored = openScratch(scratchFile, { checksKeys: true });
  await loadInto(restored, withinLimit());
  if (digestOf(restored) !== digestOf(source))
    throw new ExplainedError("The backup does not restore to the rows that it was made from.");
}

const person = (side: string): string =>
  `iif(${side}_id is null, null, json_object('userId', ${side}_id, 'name', coalesce(${side}_name, ''), 'email', coalesce(${side}_email, '')))`;

const sealedEntries = `select organization_id, seq, hash, at, action, outcome, ${person("actor")} actor, ${person("target")} target,
  before, after, reason, via, commit_id from audit_seal left join audit_entry using (organization_id, seq) order by organization_id, seq`;

function parsed(json: unknown): unknown {
  try {
    return JSON.parse(String(json));
  } catch {
    return json;
  }
}

/** Names each trail whose entries do not match their seals. Such a backup is still worth having. */
export async function brokenTrails(db: DatabaseSync): Promise<string[]> {
  const broken = new Map<unknown, string>();
  let link = { organizationId: "", hash: "" };
  for (const { organization_id, hash: sealed, at, commit_id: commitId, ...row } of db
    .prepare(sealedEntries)
    .iterate()) {
    const organizationId = String(organization_id);
    if (broken.has(organizationId)) continue;
    const values = {
      actor: parsed(row.actor),
      target: parsed(row.target),
      before: parsed(row.before),
      after: parsed(row.after),
    };
    const entry = { ...row, ...values, at: new Date(Number(at)).toJSON(), commitId };
    const previous = link.organizationId === organizationId ? link.hash : await chainStart(organizationId);
    link = { organizationId, hash: await chainNext(previous, entry as Parameters<typeof chainNext>[1]) };
    if (link.hash !== sealed)
      broken.set(organizationId, `Warning: the trail of ${organizationId} fails verification at entry ${row.seq}.`);
  }
  return [...broken.values()];
}
