import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { root } from "../apps/cli/src/paths.ts";
import { freePort } from "../apps/cli/src/settings.ts";
import type { Ask, Contender, Work } from "./contender.ts";

/** The plain plugin in a workerd and a database of its own. */
export async function startPlainPlugin(delayMs: number, callers: number): Promise<Contender> {
  const folder = mkdtempSync(join(tmpdir(), "rolecall-bench-"));
  execFileSync(
    "wrangler",
    ["deploy", "--dry-run", "--outdir", folder, "--config", "src/local/plain-plugin/wrangler.toml"],
    {
      cwd: join(root, "apps/worker"),
      env: { ...process.env, PATH: `${join(root, "apps/worker/node_modules/.bin")}:${process.env.PATH}` },
    },
  );
  const port = await freePort();
  const origin = `http://127.0.0.1:${port}`;
  const runtime = new Miniflare(
    convertV4MiniflareOptions({
      ...{ host: "127.0.0.1", port, cf: false, logRequests: false, modulesRoot: folder },
      modules: [{ type: "ESModule", path: join(folder, "index.js") }],
      compatibilityDate: "2026-12-01",
      compatibilityFlags: ["nodejs_compat"],
      d1Databases: ["DB"],
      resourcePersistencePath: join(folder, "state"),
      bindings: { BASE_URL: origin, SECRET: crypto.randomUUID(), DELAY_MS: delayMs },
    }),
  );
  await runtime.ready;
  await fetch(`${origin}/migrate`);
  const db = await runtime.getD1Database("DB");

  const people: { id: string; cookie: string }[] = [];
  for (let index = 0; index < callers; index++) {
    const response = await fetch(`${origin}/api/auth/sign-up/email`, {
      method: "POST",
      headers: { origin, "content-type": "application/json" },
      body: JSON.stringify({ name: "Admin", email: `admin${index}@example.com`, password: crypto.randomUUID() }),
    });
    const { user } = (await response.json()) as { user: { id: string } };
    people.push({ id: user.id, cookie: response.headers.getSetCookie()[0]?.split(";")[0] ?? "" });
  }

  async function addOrganization(size: number): Promise<string> {
    const [id, now] = [crypto.randomUUID(), new Date().toISOString()];
    const numbers = "with recursive numbers(n) as (select 0 union all select n + 1 from numbers where n + 1 < ?3)";
    const member = "insert into member (id, organizationId, userId, role, createdAt)";
    await db.batch([
      db.prepare("insert into organization (id, name, slug, createdAt) values (?1, ?1, ?1, ?2)").bind(id, now),
      ...people.map((person) =>
        db.prepare(`${member} values (?1 || ?3, ?1, ?3, 'admin', ?2)`).bind(id, now, person.id),
      ),
      ...[
        `insert into user (id, name, email, emailVerified, createdAt, updatedAt) select printf('%s-%06d', ?1, n), 'Member ' || n, printf('%06d@%s.example.com', n, ?1), 1, ?2, ?2 from numbers`,
        `${member} select printf('%s-%06d', ?1, n), ?1, printf('%s-%06d', ?1, n), 'member', ?2 from numbers`,
      ].map((sql) => db.prepare(`${numbers} ${sql}`).bind(id, now, size - callers)),
    ]);
    return id;
  }

  const ask = (caller: number, path: string, body?: object): Ask => ({
    url: `${origin}/api/auth/organization/${path}`,
    cookie: people[caller]?.cookie ?? "",
    body,
  });
  return {
    async organizationOf(size): Promise<Work> {
      const organizationId = await addOrganization(size);
      return {
        changeRole: (caller, role) =>
          ask(caller, "update-member-role", {
            organizationId,
            role,
            memberId: `${organizationId}-${String(caller).padStart(6, "0")}`,
          }),
        list: () => ask(0, `list-members?organizationId=${organizationId}&limit=50`),
        identify: (caller) => [
          { ...ask(caller, ""), url: `${origin}/api/auth/get-session` },
          ask(caller, "has-permission", { organizationId, permissions: { member: ["update"] } }),
        ],
        settled: async () => {},
        check: () => ask(0, "has-permission", { organizationId, permissions: { member: ["update"] } }),
      };
    },
    async stop(): Promise<void> {
      await runtime.dispose();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
