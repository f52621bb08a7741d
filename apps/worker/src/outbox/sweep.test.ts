import { env } from "cloudflare:workers";
import { expect, test } from "vitest";
import { stopClockAt } from "../testing/clock.ts";
import { countingCalls } from "../testing/d1.ts";
import { invite } from "../testing/invitations.ts";
import { settled } from "../testing/mail.ts";
import { makeTeam, rows } from "../testing/team.ts";
import { dropExpired, dropOldNotices } from "./retention.ts";
import { sweep } from "./sweep.ts";

const daysAgo = (days) => Date.now() - days * 86_400_000;
const countOf = async (table, team) =>
  (await rows(`select count(*) n from ${table} where organization_id = ?`, team.id))[0].n;

test("no statement of the sweep scans a table that grows with the customers", async () => {
  const { calls, ...options } = countingCalls();
  const followers = {
    getByName: () => ({ nudge: async () => {}, seal: async () => Promise.reject(new Error("Not in this test.")) }),
  };
  await sweep({ ...options.env, FOLLOWER: followers });
  const steps = [];
  for (const sql of new Set(calls.flatMap((call) => call.sql))) {
    const blanks = Array(sql.split("?").length - 1).fill(null);
    steps.push(...(await rows(`explain query plan ${sql}`, ...blanks)).map(({ detail }) => detail));
  }
  const tables = (await rows("select name from sqlite_master where type = 'table'")).map(({ name }) => name);
  const scanned = steps.map((step) => step.match(/^SCAN (\w+)/)?.[1]).filter((table) => tables.includes(table));
  // These two hold nothing but work that is waiting.
  expect(new Set(scanned)).toEqual(new Set(["trail_behind", "repeated_denial"]));
});

test("what is past its retention goes, and the trail stays", async () => {
  const team = await makeTeam();
  await invite(team, team.owner, { email: "old@example.com" });
  await settled(team);
  const recent = await invite(team, team.owner, { email: "recent@example.com" });
  await settled(team);
  await rows(
    "update invitation set expires_at = iif(id = ?, ?, ?) where organization_id = ?",
    recent,
    daysAgo(89),
    daysAgo(91),
    team.id,
  );
  await rows("update session set expires_at = ? where user_id = ?", daysAgo(0), team.member.userId);
  await dropExpired(env);
  expect(await rows("select id from invitation where organization_id = ?", team.id)).toEqual([{ id: recent }]);
  const sessionsOf = ({ userId }) => rows("select 1 from session where user_id = ?", userId);
  expect([(await sessionsOf(team.member)).length, (await sessionsOf(team.owner)).length]).toEqual([0, 1]);

  async function leftAt(time) {
    await rows("update trail_check set prune_at = 0 where organization_id = ?", team.id);
    stopClockAt(time);
    await dropOldNotices(env);
    return [await countOf("notice", team), await countOf("delivery", team), await countOf("audit_entry", team)];
  }
  const [first, second] = await team.entries();
  expect(await leftAt(first.at + 89 * 86_400_000)).toEqual([2, 4, 5]);
  expect(await leftAt(first.at + 90 * 86_400_000)).toEqual([1, 2, 5]);
  // The digest is still owed.
  expect(await leftAt(second.at + 90 * 86_400_000)).toEqual([0, 1, 5]);
});
