import { env } from "cloudflare:workers";
import { chainNext, chainStart, createSigner } from "@repo/seal";
import { expect, test } from "vitest";
import { sweep } from "../../outbox/sweep.ts";
import { settled } from "../../testing/mail.ts";
import { verdict } from "../../testing/requests.ts";
import { makeTeam, rows } from "../../testing/team.ts";
import { checkWholeTrail, toEnd } from "./check-chain.ts";
import { currentHead } from "./read-trail.ts";

const verify = async (team) => (await team.rest(team.owner, "GET", "/audit/verification")).body;

/** Six entries, sealed by nothing but the commits' nudges. */
async function sealedTeam() {
  const team = await makeTeam();
  for (const role of ["admin", "member", "admin"]) await team.changeRole(team.owner, team.member, role);
  await settled(team);
  return team;
}

/** Runs statements as someone with full access to the database would: with the triggers dropped. */
async function tamper(team, ...statements) {
  const triggers = await rows("select name, sql from sqlite_master where type = 'trigger' and tbl_name like 'audit_%'");
  await env.DB.batch([
    ...triggers.map(({ name }) => env.DB.prepare(`drop trigger ${name}`)),
    ...statements.map((statement) => env.DB.prepare(`${statement} and organization_id = ?`).bind(team.id)),
    ...triggers.map(({ sql }) => env.DB.prepare(sql)),
  ]);
}

test("an untouched trail is intact, whatever text it holds", async () => {
  const team = await sealedTeam();
  await team.call(team.owner, "organization.updateRole", {
    memberId: team.owner.memberId,
    role: "\ud800",
    reason: "\ud800\0𝒳",
  });
  const { publicKey } = await createSigner(env.SEAL_SECRET);
  expect(await verify(team)).toEqual({ intact: true, sealedThrough: 7, firstBadSeq: null, problem: null, publicKey });
});

test.for([
  ...[
    "at",
    "action",
    "outcome",
    "actor_id",
    "actor_name",
    "actor_email",
    "target_id",
    "target_name",
    "target_email",
    "before",
    "after",
    "reason",
    "via",
    "commit_id",
  ].map((column) => [`an edited ${column}`, [`update audit_entry set ${column} = 'x' where seq = 5`], "altered", 5]),
  ["a deleted entry", ["delete from audit_entry where seq = 4"], "missing", 4],
  ["a cut-off tail", ["delete from audit_entry where seq > 4", "delete from audit_seal where seq > 4"], "missing", 5],
  ["an emptied trail", ["delete from audit_entry where true", "delete from audit_seal where true"], "missing", 1],
])("verification names %s", async ([, statements, problem, firstBadSeq]) => {
  const team = await sealedTeam();
  await tamper(team, ...statements);
  expect(await verify(team)).toMatchObject({ intact: false, sealedThrough: 6, problem, firstBadSeq });
});

test("verification names where a chain was recomputed without the key", async () => {
  const team = await sealedTeam();
  await tamper(team, "update audit_entry set actor_name = 'Someone else' where seq = 5");
  let hash = await chainStart(team.id);
  for (const entry of (await team.call(team.owner, "audit.list")).body.items.toReversed()) {
    hash = await chainNext(hash, entry);
    await tamper(team, `update audit_seal set hash = '${hash}' where seq = ${entry.seq}`);
  }
  expect(await verify(team)).toMatchObject({ intact: false, problem: "resealed", firstBadSeq: 5 });
});

test("later changes do not grow over a cut-off tail, and their notices still go out", async () => {
  const team = await sealedTeam();
  await tamper(
    team,
    ...["audit_entry", "audit_seal", "notice", "delivery"].map((table) => `delete from ${table} where seq > 4`),
    "update trail_cursor set seq = 4 where true",
  );
  for (const role of ["member", "admin", "member"]) await team.changeRole(team.owner, team.member, role);
  await settled(team);
  expect(await verify(team)).toMatchObject({ intact: false, firstBadSeq: 5 });
  expect((await team.call(team.admin, "notices.list")).body.items.map(({ entry }) => entry.seq)).toEqual([7, 6, 5, 4]);
});

test("with the triggers in place, a seal cannot be updated, deleted or replaced", async () => {
  const team = await sealedTeam();
  await expect(rows("update audit_seal set hash = 'x' where organization_id = ?", team.id)).rejects.toThrow(
    "append-only",
  );
  await expect(rows("delete from audit_seal where organization_id = ?", team.id)).rejects.toThrow("append-only");
  await rows("replace into audit_seal values (?, 1, 'x', 'x')", team.id);
  expect(await verify(team)).toMatchObject({ intact: true });
});

test("a long trail is sealed on demand, and reports progress", async () => {
  const team = await makeTeam(undefined, { fill: 21_000 });
  const { text } = await team.rest(team.owner, "GET", "/audit/verification/progress");
  const steps = [...text.matchAll(/^data: (.+)$/gm)].map(([, json]) => JSON.parse(json));
  expect(steps.map(({ checked }) => checked).slice(0, 3)).toEqual([0, 2000, 4000]);
  expect(steps.at(-1).result).toMatchObject({ intact: true, sealedThrough: 21_003 });
});

const recent = async (team) => (await team.rest(team.owner, "GET", "/audit/verification/recent")).body;

test("opening a short trail checks it whole", async () => {
  const team = await sealedTeam();
  await tamper(team, "update audit_entry set reason = 'x' where seq = 1");
  expect(await recent(team)).toMatchObject({ problem: "altered", firstBadSeq: 1, wholeCheckedAt: expect.any(String) });
});

test("opening a long one checks its newest entries, and the sweep finds an edit in the rest", async () => {
  const team = await makeTeam(undefined, { fill: 5100 });
  await tamper(team, "update audit_entry set reason = 'before it was sealed' where seq = 50");
  expect(await recent(team)).toMatchObject({ intact: true, sealedThrough: 5103, wholeCheckedAt: null });
  await tamper(team, "update audit_entry set reason = 'x' where seq = 50");
  expect(await recent(team)).toMatchObject({ intact: true });
  await sweep(env);
  expect(await recent(team)).toMatchObject({ problem: "altered", firstBadSeq: 50, wholeCheckedAt: expect.any(String) });

  // What D1 says of the last check is not believed.
  await rows("update trail_check set first_bad_seq = null where organization_id = ?", team.id);
  expect(await recent(team)).toMatchObject({ intact: false });
  await tamper(team, "update audit_entry set reason = 'before it was sealed' where seq = 50");
  expect([(await verify(team)).intact, (await recent(team)).intact]).toEqual([true, true]);
  await tamper(team, "update audit_entry set reason = 'x' where seq = 5000");
  expect(await recent(team)).toMatchObject({ firstBadSeq: 5000 });
});

test("large entries are read a few at a time, and a check that has to stop goes on from there", async () => {
  const team = await makeTeam();
  await rows(
    `insert into audit_entry (organization_id, seq, at, action, outcome, after, via, commit_id)
     select ?, 4 + key, ?, 'module.saved', 'success', json_object('name', hex(zeroblob(250000))), 'seed', 'one' from json_each(?)`,
    ...[team.id, Date.now(), JSON.stringify(Array(20).fill(0))],
  );
  const head = await currentHead(env, team.id);
  const check = () => toEnd(checkWholeTrail(env, team.id, head, { occasion: "onSchedule", maxStretches: 1 }));
  expect([(await check()).seq, (await check()).seq, await check()]).toEqual([
    11,
    19,
    { problem: null, firstBadSeq: null },
  ]);
});

test("verification, export and past members take audit:read", async () => {
  const team = await makeTeam();
  const own = `targetId=${team.member.userId}`;
  for (const path of [
    "/verification",
    "/verification/recent",
    "/verification/progress",
    "/export",
    "/members?at=2030-01-01",
  ]) {
    expect(verdict(await team.rest(team.member, "GET", `/audit${path}`)), path).toBe("403 FORBIDDEN");
  }
  expect(verdict(await team.rest(team.member, "GET", `/audit/verification?${own}`))).toBe("400 BAD_REQUEST");
  expect(verdict(await team.rest(team.member, "GET", `/audit/export?${own}`))).toBe("200");
});
