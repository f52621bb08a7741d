// The trail is permanent, so someone who keeps being refused gets one counted entry a minute instead of one for each try.

import { type Actor, makerIdOf, type Person, personOf } from "@repo/policy";
import { getTableColumns, sql } from "drizzle-orm";
import { connect } from "../db/client.ts";
import { repeatedDenial } from "../db/schema.ts";
import { runAll, selectAll } from "../db/statements.ts";
import { configurationOf, type Env } from "../lib/env.ts";
import { sha256 } from "../lib/sha256.ts";
import { giveBack, take } from "./allowances.ts";
import type { Call } from "./call.ts";
import { serviceCall } from "./call.ts";
import { commit, type Plan } from "./commit.ts";
import type { DenialEntry } from "./denials.ts";

interface Repeated {
  via: Call["via"];
  person: Person | null;
  denial: DenialEntry;
}

const ofPerson = (person: Person | null): Person | null =>
  person && { userId: person.userId, name: person.name, email: person.email };

/** Leaves out whom and what it was about. Their variety has no end, and the log has them. */
function inGeneral({ after: { code, attempted }, ...denial }: DenialEntry): DenialEntry {
  return { ...denial, target: null, after: { code, attempted } };
}

async function count(env: Env, organizationId: string, repeated: Repeated): Promise<void> {
  const entry = JSON.stringify(repeated);
  await runAll(env.DB, [
    sql`insert into repeated_denial values (${await sha256(organizationId + entry)}, ${organizationId}, ${entry}, 1, ${Date.now()})
      on conflict do update set repeats = repeats + 1`,
  ]);
}

/** Answers true if this refused write has been counted, and is to have no entries of its own. */
export async function foldIfRepeated(
  { env, via }: Call,
  actor: Actor,
  organizationId: string,
  entries: DenialEntry[],
): Promise<boolean> {
  const denials = entries.map((denial) => ({ ...denial, target: ofPerson(denial.target) }));
  const [first] = denials;
  if (!first) return false;
  const { refusalsPerHour, sameRefusalsPerHour } = configurationOf(env).limits;
  const key = `denial ${organizationId} ${makerIdOf(actor)}`;
  const ofAnyKind = { key, limit: refusalsPerHour, minutes: 60 };
  const ofThisKind = { key: `${key} ${via} ${JSON.stringify(denials)}`, limit: sameRefusalsPerHour, minutes: 60 };

  const hasHadMany = (await take(env, ofAnyKind)) > 0;
  if (!hasHadMany && (await take(env, ofThisKind)) === 0) return false;
  if (!hasHadMany) await giveBack(env, [ofAnyKind]);
  const denial = hasHadMany || denials.length > 1 ? inGeneral(first) : first;
  await count(env, organizationId, { via, person: ofPerson(personOf(actor)), denial });
  return true;
}

/** Writes one entry for each count, in the name of whoever was refused. */
export async function recordRepeatedDenials(env: Env): Promise<void> {
  const lastSeq = sql<number>`(select max(seq) from audit_entry where organization_id = repeated_denial.organization_id)`;
  const [counts] = await selectAll(env.DB, [
    connect(env.DB)
      .select({ ...getTableColumns(repeatedDenial), lastSeq: lastSeq.as("last_seq") })
      .from(repeatedDenial)
      .limit(100),
  ]);
  for (const { id, organizationId, entry, repeats, since, lastSeq } of counts) {
    const { via, person, denial }: Repeated = JSON.parse(entry);
    const counted = { ...denial, after: { ...denial.after, count: repeats, since: new Date(since).toISOString() } };
    const system = { kind: "system" } as const;
    const plan: Plan = {
      // Another sweep may have written them meanwhile.
      guards: [
        {
          fingerprint: sql`(select since || '' from repeated_denial where id = ${id} and repeats >= ${repeats})`,
          seen: String(since),
          params: {},
        },
      ],
      actor: person ? { kind: "guest", person } : system,
      at: new Date(),
      parts: [{ organization: { id: organizationId, lastSeq }, changes: [], denials: [counted] }],
      alongside: [
        sql`update repeated_denial set repeats = repeats - ${repeats}, since = ${Math.max(Date.now(), since + 1)} where id = ${id}`,
        sql`delete from repeated_denial where id = ${id} and repeats = 0`,
      ],
    };
    await commit({ ...serviceCall(env, system), via }, plan, crypto.randomUUID());
  }
}
