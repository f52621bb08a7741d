import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { expect, onTestFinished, test } from "vitest";
import { unstable_getMiniflareWorkerOptions, unstable_readConfig } from "wrangler";
import { readProduct } from "../configuration/read.ts";
import { migrationNames } from "../migrate.ts";
import { paths, root } from "../paths.ts";
import { fakeAccount } from "../testing/cloudflare.ts";
import { folder } from "../testing/server.ts";
import { modulesIn } from "../worker-modules.ts";
import { deploy } from "./deploy.ts";
import { readTarget } from "./target.ts";
import { wranglerIn } from "./wrangler.ts";

const settings = { BASE_URL: "https://members.example.com", MAIL_FROM: "rolecall@example.com" };

async function run(account, options = {}, target = readTarget(settings)) {
  const said = [];
  await deploy(account, target, { yes: true, secretsFolder: folder(), say: (line) => said.push(line), ...options });
  return said.join("\n");
}

test("a first run makes everything; a second, from another checkout and with no terminal, only deploys", async () => {
  const [account, secretsFolder] = [await fakeAccount(), folder()];
  const { state, db } = account;
  await run(account, { secretsFolder });
  const migrations = migrationNames().map(() => "migration");
  expect(state.changes).toEqual([
    "rolecall",
    "rolecall-deliveries",
    "mail from example.com",
    ...migrations,
    "Worker",
    "members.example.com",
  ]);
  expect(db.prepare("select 1 from sqlite_master where name = 'audit_entry_no_update'").all()).toHaveLength(1);
  expect(readdirSync(secretsFolder)).toEqual(["secrets.json"]);
  expect(state.secrets).toEqual(JSON.parse(readFileSync(join(secretsFolder, "secrets.json"), "utf8")));

  state.domains.push({ hostname: "old.example.com", service: "rolecall" });
  const first = structuredClone(state);
  expect(await run(account, { yes: false })).toContain("keeps its other domains: old.example.com");
  expect(state).toEqual({ ...first, changes: [...first.changes, "Worker"] });
});

test("nothing is changed by a dry run, by a no, or without a terminal to ask in", async () => {
  const account = await fakeAccount();
  const plan = await run(account, { dryRun: true });
  for (const part of ['Create the D1 database "rolecall"', "p=reject", "0000_tables.sql", "members.example.com"])
    expect(plan).toContain(part);
  expect(await run(undefined, { dryRun: true })).toContain("The plan for an empty account");
  await expect(run(undefined)).rejects.toThrow("wrangler login");
  await expect(run(account, { yes: false })).rejects.toThrow("--yes");
  await expect(run(account, { yes: false, ask: async () => false })).rejects.toThrow("Nothing was changed");
  expect(account.state.changes).toEqual([]);
  await run(account, { yes: false, ask: async () => true });
  expect(account.state.changes).toContain("Worker");
});

test.for([
  [{ records: [{ type: "CNAME" }] }, {}, "has a DNS record"],
  [{ domains: [{ hostname: "members.example.com", service: "shop" }] }, {}, 'belongs to the Worker "shop"'],
  [{ subdomain: undefined }, {}, "no workers.dev subdomain"],
  [{}, { BASE_URL: "https://members.example.org" }, "members.example.org is in no zone"],
  [{}, { BASE_URL: "https://rolecall.other.workers.dev" }, "will be rolecall.acme.workers.dev"],
  [{}, { MAIL_FROM: "a@example.org" }, "MAIL_FROM must be on a domain"],
  [{ outage: "secret list" }, {}, "API failed"],
  [{ outage: "queues info" }, {}, "API failed"],
])("an account with %j is refused %j before anything is changed", async ([state, own, message]) => {
  const account = await fakeAccount(state);
  await expect(run(account, {}, readTarget({ ...settings, ...own }))).rejects.toThrow(message);
  expect(account.state.changes).toEqual([]);
});

test.for([
  [{ outage: "--file" }, "API failed", "Worker"],
  [{ sending: "no", sendingOnceEnabled: "no" }, "still off", "Worker"],
  [{ mayReadDns: false, records: [{ type: "A" }] }, "left as it is", "members.example.com"],
])("with %j it stops, and says why", async ([state, message, notReached]) => {
  const account = await fakeAccount(state);
  await expect(run(account)).rejects.toThrow(message);
  expect(account.state.changes).not.toContain(notReached);
});

test("under a path it leaves the product's host alone, and what it uploads has the configuration", {
  timeout: 120_000,
}, async () => {
  const [{ wrangler, api, state }, outdir, assets] = [await fakeAccount(), folder(), folder()];
  const dryRun = async (...args) => {
    if (args[0] !== "deploy") return wrangler(...args);
    cpSync(join(args[args.indexOf("--config") + 1], "../assets"), assets, { recursive: true });
    const printed = await wranglerIn(root)(...args, "--dry-run", "--outdir", outdir);
    for (const binding of ["BASE_URL", "MAIL_FROM", "DB", "DELIVERIES", "FOLLOWER", "ASSETS"])
      expect(printed).toContain(`env.${binding}`);
    return printed;
  };
  const BASE_URL = "https://app.example.com/account";
  await run(
    { wrangler: dryRun, api },
    {},
    readTarget({ ...settings, BASE_URL }, readProduct(join(root, "examples/invoicing"), {})),
  );
  expect(state.domains).toEqual([]);

  // With Cloudflare's own router in front, which the local server leaves out.
  const { workerOptions } = unstable_getMiniflareWorkerOptions(paths.wranglerConfig, undefined, {
    overrides: { assets: { directory: assets } },
  });
  const { compatibility_date, compatibility_flags } = unstable_readConfig({ config: paths.wranglerConfig });
  const runtime = new Miniflare(
    convertV4MiniflareOptions({
      modulesRoot: outdir,
      modules: modulesIn(outdir, "worker.js"),
      compatibilityDate: compatibility_date,
      compatibilityFlags: compatibility_flags,
      durableObjects: { FOLLOWER: "Follower" },
      bindings: { ...settings, BASE_URL, BETTER_AUTH_SECRET: "x", SEAL_SECRET: "x" },
      assets: workerOptions.assets,
      cf: false,
    }),
  );
  onTestFinished(() => runtime.dispose());
  const get = (path, mode = "cors") => runtime.dispatchFetch(BASE_URL + path, { headers: { "sec-fetch-mode": mode } });
  expect((await (await get("/api/v1/openapi.json", "navigate")).json()).info.title).toBe("Ledgerly");
  const page = await get("/app/acme/members", "navigate");
  expect(page.headers.get("x-frame-options")).toBe("DENY");
  const [, script] = (await page.text()).match(/"\/account(\/assets\/[^"]+\.js)"/);
  const caching = async (path) => get(path).then(({ status, headers }) => [status, headers.get("cache-control")]);
  expect([await caching(script), await caching("/assets/gone.js")]).toEqual([
    [200, expect.stringContaining("immutable")],
    [404, "no-store"],
  ]);
});

test.for([
  [{}, "Not set: BASE_URL, MAIL_FROM."],
  [{ ...settings, BASE_URL: "http://example.com" }, "BASE_URL must"],
  [{ ...settings, BASE_URL: "https://example.com/app?x" }, "BASE_URL must"],
  [{ ...settings, ROLECALL_PRODUCT_KEY: "rcp_short" }, "ROLECALL_PRODUCT_KEY is too short"],
  [{ ...settings, ROLECALL_PRODUCT_KEY: "a".repeat(40) }, "starts with rcp_"],
  [{ ...settings, MAIL_FROM: "Rolecall" }, "MAIL_FROM must"],
  [{ ...settings, TRUSTED_ORIGINS: "example.com" }, "TRUSTED_ORIGINS must"],
])("a missing or bad setting is named: %j", ([env, message]) => {
  expect(() => readTarget(env)).toThrow(message);
});
