// Work that must cost the same at any size, each at one size and at ten times that.

import { setTimeout } from "node:timers/promises";
import { type Bench, inFreshServer, round, type Team, timed } from "./harness.ts";
import { metered, typical, type Usage } from "./metering.ts";

const sweep = (bench: Bench): Promise<Usage> => metered(bench, "POST", "/api/dev/sweep");

function asOwner(bench: Bench, { organization, people }: Team, method: string, path: string): Promise<Usage> {
  return metered(bench, method, `/api/v1/organizations/${organization.id}${path}`, { cookie: people[0].cookie });
}

async function addIdleOrganizations(bench: Bench, count: number): Promise<void> {
  const numbers = `with recursive numbers(n) as (select 1 union all select n + 1 from numbers where n < ${count})`;
  const later = Date.now() + 86_400_000;
  const statements = [
    `${numbers} insert into organization (id, name, slug, created_at) select 'idle-' || n, 'Idle ' || n, 'idle-' || n, 0 from numbers`,
    `${numbers} insert into audit_entry (organization_id, seq, at, action, outcome, via, commit_id)
      select 'idle-' || n, 1, 0, 'organization.created', 'success', 'seed', n from numbers`,
    `${numbers} insert into trail_cursor select 'idle-' || n, 1 from numbers`,
    `${numbers} insert into trail_check (organization_id, due_at, prune_at) select 'idle-' || n, ${later}, ${later} from numbers`,
    `${numbers} insert into entry_count select unixepoch() / 86400, 'idle-' || n, n from numbers`,
    "delete from trail_behind where organization_id like 'idle-%'",
  ];
  await bench.db.batch(statements.map((statement) => bench.db.prepare(statement)));
}

async function idleSweep(bench: Bench, organizations: number): Promise<Usage> {
  await addIdleOrganizations(bench, organizations);
  return typical(() => sweep(bench));
}

async function openActivity(bench: Bench, entries: number): Promise<Usage> {
  const team = await bench.makeTeam(entries - 3);
  await bench.rest(team, "GET", "/audit/verification");
  await bench.caughtUp(team);
  const feed = await typical(() => asOwner(bench, team, "GET", "/audit"));
  const check = await typical(() => asOwner(bench, team, "GET", "/audit/verification/recent"));

  await bench.db.exec("drop trigger audit_entry_no_update");
  await bench.db
    .prepare("update audit_entry set reason = 'x' where organization_id = ? and seq = 7000")
    .bind(team.organization.id)
    .run();
  await bench.db
    .prepare("update trail_check set due_at = 0 where organization_id = ?")
    .bind(team.organization.id)
    .run();
  await sweep(bench);
  const { firstBadSeq } = (await (await bench.rest(team, "GET", "/audit/verification/recent")).json()) as {
    firstBadSeq: number;
  };
  if (firstBadSeq !== 7000) throw new Error("The scheduled check missed an edit.");
  return { ...check, ms: round(feed.ms + check.ms), calls: feed.calls + check.calls, rows: feed.rows + check.rows };
}

async function deleteAndPurge(bench: Bench, members: number): Promise<Record<string, Usage>> {
  const team = await bench.makeTeam(members - 3);
  await bench.caughtUp(team);
  const request = await asOwner(bench, team, "DELETE", "");
  await bench.caughtUp(team);
  await bench.db.prepare("update organization set deleted_at = 0 where id = ?").bind(team.organization.id).run();
  const sweeps: Usage[] = [];
  const purged = bench.db.prepare("select purged_at from organization where id = ?").bind(team.organization.id);
  while (!(await purged.first("purged_at"))) sweeps.push(await sweep(bench));
  const slowest = sweeps.toSorted((a, b) => b["slowest call ms"] - a["slowest call ms"])[0] as Usage;
  return { [`Delete ${members} members`]: request, [`Purge ${members}, one sweep`]: slowest };
}

export async function growth(): Promise<void> {
  const results: Record<string, Usage> = {};
  for (const size of [10_000, 100_000])
    results[`Idle sweep, ${size} organizations`] = await inFreshServer((bench) => idleSweep(bench, size));
  for (const size of [25_000, 250_000])
    results[`Open Activity, ${size} entries`] = await inFreshServer((bench) => openActivity(bench, size));
  for (const size of [10_000, 100_000])
    Object.assign(results, await inFreshServer((bench) => deleteAndPurge(bench, size)));
  console.log("\nAt one size and at ten times that");
  console.table(results);
}

export async function operatorsConsole(): Promise<void> {
  const results: Record<string, Usage> = {};
  for (const size of [10_000, 100_000]) {
    await inFreshServer(async (bench) => {
      await addIdleOrganizations(bench, size);
      const team = await bench.makeTeam(0);
      await sweep(bench);
      await bench.caughtUp(team);
      const { email } = team.people[2];
      const paths = {
        "First screen": "/health",
        "Organizations by address": `/organizations?search=${email}`,
        "People by address": `/users?search=${email}`,
      };
      for (const [name, path] of Object.entries(paths))
        results[`${name}, ${size} organizations`] = await typical(() =>
          metered(bench, "GET", `/api/v1/product${path}`, { authorization: `Bearer ${bench.productKey}` }),
        );
    });
  }
  console.table(results);
}

/** In real time, so it takes two minutes. */
export function digests(): Promise<void> {
  return inFreshServer(async (bench) => {
    const team = await bench.makeTeam(0);
    const [, admin, member] = team.people;
    await bench.db.prepare("update organization_role set active = 1").run();
    for (let change = 0; change < 40; change++) {
      const took = await timed(() =>
        bench.rest(team, "PATCH", `/members/${member.userId}/role`, { role: change % 2 ? "member" : "viewer" }),
      );
      await setTimeout(1500 - took);
    }
    await setTimeout(15_000);
    const { items } = (await (await fetch(`${bench.origin}/api/dev/mail?to=${admin.email}`)).json()) as {
      items: unknown[];
    };
    const owed = await bench.db
      .prepare("select count(*) n from delivery where address = ? and status = 'pending'")
      .bind(admin.email)
      .first("n");
    console.log(`\nForty changes in a minute: another admin has ${items.length} mails, and ${owed} more to come.`);
  });
}
