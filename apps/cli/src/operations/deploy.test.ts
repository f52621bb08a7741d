import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { expect, onTestFinished, test } from "vitest";
import { unstable_readConfig } from "wrangler";
import { readProduct } from "../configuration/read.ts";
import { paths, root } from "../paths.ts";
import { folder } from "../testing/server.ts";
import { deploy, readTarget } from "./deploy.ts";
import { wranglerIn } from "./wrangler.ts";

const settings = { BASE_URL: "https://members.example.com", MAIL_FROM: "rolecall@example.com" };

/** Stands in for wrangler and the account behind it, with the messages that wrangler's source has. */
function account() {
  const state = { made: [], secrets: undefined, deploys: [], outage: undefined };
  const has = (name) => state.made.includes(name);
  const named = (names) => JSON.stringify(names.map((name) => ({ name })));
  async function wrangler(...args) {
    const line = args.join(" ");
    if (state.outage && line.startsWith(state.outage)) throw new Error("A request to the Cloudflare API failed.");
    if (/^(d1 create|queues create|email sending enable)/.test(line))
      return String(state.made.push(args[line.startsWith("email") ? 3 : 2]));
    if (line.startsWith("d1 list")) return named(state.made);
    if (line.startsWith("email sending list"))
      return has(args[3]) ? `│ ${args[3]} │ yes │` : "No sending subdomains found";
    if (line.startsWith("queues info"))
      return has(args[2]) ? "" : Promise.reject(new Error(`Queue "${args[2]}" does not exist.`));
    if (line.startsWith("secret list"))
      return state.secrets
        ? named(Object.keys(state.secrets))
        : Promise.reject(new Error('Worker "rolecall" not found.'));
    if (args.includes("--secrets-file"))
      state.secrets = { ...state.secrets, ...JSON.parse(readFileSync(args.at(-1), "utf8")) };
    return String(state.deploys.push(args.slice(0, 2).join(" ")));
  }
  return { state, wrangler, run: (secrets = folder()) => deploy(wrangler, readTarget(settings), secrets, () => {}) };
}

test("a first run makes everything; a second, from another checkout, only migrates and deploys", async () => {
  const [{ state, run }, secrets] = [account(), folder()];
  await run(secrets);
  expect(state.made).toEqual(["rolecall", "rolecall-deliveries", "rolecall-deliveries-dead", "example.com"]);
  expect(state.deploys).toEqual(["d1 migrations", "deploy --var"]);
  expect(readdirSync(secrets)).toEqual(["secrets.json"]);
  expect(state.secrets).toEqual(JSON.parse(readFileSync(join(secrets, "secrets.json"), "utf8")));

  const first = structuredClone(state);
  await run();
  expect(state).toEqual({ ...first, deploys: [...first.deploys, ...first.deploys] });
});

test.for(["secret list", "queues info", "d1 migrations"])("if %s fails, nothing is deployed", async (outage) => {
  const { state, run } = account();
  state.outage = outage;
  await expect(run()).rejects.toThrow("Cloudflare API failed");
  expect([state.deploys, state.secrets]).toEqual([[], undefined]);
});

test("wrangler's dry run takes the deployment's arguments", { timeout: 120_000 }, async () => {
  const { wrangler } = account();
  let printed;
  const dryRun = async (...args) => {
    if (args[0] !== "deploy") return wrangler(...args);
    printed = await wranglerIn(root)(...args, "--dry-run");
    return printed;
  };
  await deploy(dryRun, readTarget(settings), folder(), () => {});
  for (const binding of ["BASE_URL", "MAIL_FROM", "DB", "DELIVERIES", "FOLLOWER"])
    expect(printed).toContain(`env.${binding}`);
});

test("under a path it leaves the product's host alone, and what it uploads has the configuration", {
  timeout: 120_000,
}, async () => {
  const [{ wrangler }, outdir] = [account(), folder()];
  const dryRun = async (...args) => {
    if (args[0] !== "deploy") return wrangler(...args);
    expect(args).not.toContain("--domain");
    expect(JSON.parse(readFileSync(args[args.indexOf("--config") + 1], "utf8")).assets.run_worker_first).toContain(
      "/account/api/*",
    );
    return wranglerIn(root)(...args, "--dry-run", "--outdir", outdir);
  };
  const BASE_URL = "https://app.example.com/account";
  await deploy(
    dryRun,
    readTarget({ ...settings, BASE_URL }, readProduct(join(root, "examples/invoicing"), {})),
    folder(),
    () => {},
  );

  const { compatibility_date, compatibility_flags } = unstable_readConfig({ config: paths.wranglerConfig });
  const runtime = new Miniflare(
    convertV4MiniflareOptions({
      modulesRoot: outdir,
      modules: [{ type: "ESModule", path: join(outdir, "worker.js") }],
      compatibilityDate: compatibility_date,
      compatibilityFlags: compatibility_flags,
      durableObjects: { FOLLOWER: "Follower" },
      bindings: { ...settings, BASE_URL, BETTER_AUTH_SECRET: "x", SEAL_SECRET: "x" },
      cf: false,
    }),
  );
  onTestFinished(() => runtime.dispose());
  expect((await (await runtime.dispatchFetch(`${BASE_URL}/api/v1/openapi.json`)).json()).info.title).toBe("Ledgerly");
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
