import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import type { Miniflare } from "miniflare";
import { serve } from "../apps/cli/src/serve.ts";
import { freePort } from "../apps/cli/src/settings.ts";

export interface Person {
  userId: string;
  memberId: string;
  email: string;
  cookie: string;
}

export interface Team {
  organization: { id: string; slug: string };
  people: [Person, Person, Person, ...Person[]];
}

export interface Bench {
  origin: string;
  productKey: string;
  inspector: URL;
  db: Awaited<ReturnType<Miniflare["getD1Database"]>>;
  /** People with these roles, by default an owner, an admin and a member; and `fill` more members. */
  makeTeam: (fill: number, roles?: string[]) => Promise<Team>;
  /** Waits until the follower has sealed the whole trail, and all mail that is due is sent. */
  caughtUp: (team: Team) => Promise<void>;
  /** Calls a route of the team's organization as its owner. A refusal throws, unless it has the `expected` status. */
  rest: (team: Team, method: string, path: string, body?: object, expected?: number) => Promise<Response>;
  stop: () => Promise<void>;
}

/** The built app in its own workerd, on loopback, with an empty data folder. */
export async function startBench(d1DelayMs = 0): Promise<Bench> {
  const stateFolder = mkdtempSync(join(tmpdir(), "rolecall-bench-"));
  const port = await freePort();
  const { runtime, productKey } = await serve({ port, stateFolder, d1DelayMs, demo: true }, { inspectorPort: 0 });
  const origin = `http://127.0.0.1:${port}`;

  async function send(path: string, method: string, body?: object, cookie = "", expected?: number): Promise<Response> {
    const headers = { origin, cookie, "content-type": "application/json" };
    const response = await fetch(origin + path, {
      method,
      headers,
      body: body instanceof Blob ? body : JSON.stringify(body),
    });
    if (expected ? response.status !== expected : !response.ok)
      throw new Error(`${method} ${path}: ${response.status} ${await response.text()}`);
    return response;
  }

  const db = await runtime.getD1Database("DB");
  const isBehind = db.prepare(
    "select (select max(seq) from audit_entry where organization_id = ?1) > coalesce((select seq from trail_cursor where organization_id = ?1), 0) or exists (select 1 from delivery where status = 'pending' and due_at <= unixepoch() * 1000) behind",
  );
  return {
    origin,
    productKey,
    db,
    caughtUp: async ({ organization }) => {
      while (await isBehind.bind(organization.id).first("behind")) await setTimeout(100);
    },
    inspector: await runtime.getInspectorURL(),
    makeTeam: async (fill, roles = ["owner", "admin", "member"]) => {
      const people = roles.map((role) => ({ role, name: `A ${role}` }));
      return (await (await send("/api/dev/fixture", "POST", { people, fill })).json()) as Team;
    },
    rest: ({ organization, people }, method, path, body, expected) =>
      send(`/api/v1/organizations/${organization.id}${path}`, method, body, people[0].cookie, expected),
    stop: async () => {
      await runtime.dispose();
      rmSync(stateFolder, { recursive: true, force: true });
    },
  };
}

export async function timed(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export function percentile(samples: number[], share: number): number {
  return samples.toSorted((a, b) => a - b)[Math.ceil(samples.length * share) - 1] ?? Number.NaN;
}

export const round = (value: number): number => Math.round(value * 10) / 10;

export async function inFreshServer<Result>(work: (bench: Bench) => Promise<Result>): Promise<Result> {
  const bench = await startBench();
  return work(bench).finally(bench.stop);
}
