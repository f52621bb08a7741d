import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { getRegistryPath } from "@cloudflare/workers-utils";
import {
  convertV4MiniflareOptions,
  Miniflare,
  type MiniflareOptions,
  type V4SharedOptions,
  type V4WorkerOptions,
  type V4WorkerOptionsShape,
} from "miniflare";
import { unstable_getMiniflareWorkerOptions } from "wrangler";
import { prepareAssets } from "./assets.ts";
import { basePathOf } from "./base-url.ts";
import { noProduct, type Product } from "./configuration/read.ts";
import { migrate } from "./migrate.ts";
import { paths } from "./paths.ts";
import { loadSecrets } from "./secrets.ts";
import { host, type Settings } from "./settings.ts";
import { modulesIn } from "./worker-modules.ts";

export interface Demo {
  path: string;
  emails: string[];
  password: string;
}

const demoOperator = "operator@example.com";

export interface Server {
  baseUrl: string;
  productKey: string;
  url: URL;
  runtime: Miniflare;
  demo: Demo | undefined;
  /** Takes up a rebuilt Worker and any new migration. */
  reload: () => Promise<void>;
}

/** A private copy, so that a later build does not pull files from under a running server. */
function copyAssets(basePath: string, product: Product, hasDemo: boolean): string {
  const copy = mkdtempSync(join(tmpdir(), "rolecall-assets-"));
  prepareAssets(copy, basePath, product, hasDemo || undefined);
  process.once("exit", () => rmSync(copy, { recursive: true, force: true }));
  return copy;
}

const pageScript = "export default { fetch: (request, env) => env.ASSETS.fetch(request) }";

/** Stands in for cron, which does not fire locally. A tick that fails, as during a reload, is made up by the next. */
async function tickSchedule(sweepUrl: URL): Promise<never> {
  for (;;) {
    await fetch(sweepUrl, { method: "POST" })
      .then((response) => response.text())
      .catch(() => {});
    await setTimeout(5000, undefined, { ref: false });
  }
}

/** Runs the built Worker in workerd with the bindings of wrangler.toml. */
export async function serve(
  { port, stateFolder, d1DelayMs, demo: withDemo, product = noProduct, ...settings }: Settings,
  overrides: Partial<V4SharedOptions> = {},
): Promise<Server> {
  const { baseUrl = `http://localhost:${port}` } = settings;
  const basePath = basePathOf(baseUrl);
  const directory = copyAssets(basePath, product, withDemo);
  const secrets = { ...loadSecrets(stateFolder), ...settings.secrets };
  const operators = [...product.configuration.operators, ...(withDemo ? [demoOperator] : [])];
  const options = (): MiniflareOptions => {
    const { workerOptions } = unstable_getMiniflareWorkerOptions(paths.wranglerConfig, undefined, {
      overrides: { assets: { directory } },
    });
    const { modulesRules: _forUnbundledCode, assets, ...bound } = workerOptions as V4WorkerOptionsShape;
    const worker: V4WorkerOptions = {
      ...bound,
      name: "rolecall",
      // Miniflare's own way past the assets is through two more Workers on this thread, a millisecond a request.
      routes: ["*/*"],
      serviceBindings: { ASSETS: "page" },
      modulesRoot: paths.localWorker,
      modules: modulesIn(paths.localWorker),
      bindings: {
        ...secrets,
        MAIL_FROM: product.logo ? "accounts@example.com" : "rolecall@example.com",
        BASE_URL: baseUrl,
        TRUSTED_ORIGINS: `http://${host}:${port},http://localhost:${port}`,
        CONFIGURATION: JSON.parse(JSON.stringify({ ...product.configuration, operators })),
        ROLECALL_D1_DELAY_MS: String(d1DelayMs),
        WITHOUT_DEMO: !withDemo,
      },
    };
    const page: V4WorkerOptions = {
      name: "page",
      compatibilityDate: bound.compatibilityDate,
      modules: true,
      script: pageScript,
      unsafeRegisterWorker: false,
      assets: { directory, binding: "ASSETS", assetConfig: assets?.assetConfig },
    };
    return convertV4MiniflareOptions({
      workers: [worker, page],
      host,
      port,
      // With this a product under `wrangler dev` finds us for its service binding.
      unsafeDevRegistryPath: basePath ? getRegistryPath() : undefined,
      ...overrides,
      resourceTmpPath: join(stateFolder, "tmp"),
      cf: false,
      logRequests: false,
      resourcePersistencePath: join(stateFolder, "v3"),
    });
  };

  // Prepared on a spare port, so that whoever sees /api/health answer finds the demo data in place.
  const preparing = new Miniflare({
    ...options(),
    port: 0,
    unsafeDevRegistryPath: undefined,
    handleStructuredLogs: () => {},
  });
  const demo = await migrate(preparing)
    .then(() => (withDemo ? addDemo(preparing, basePath) : undefined))
    .finally(() => preparing.dispose());
  const runtime = new Miniflare(options());
  const url = await runtime.ready;
  void tickSchedule(new URL(`${basePath}/api/dev/sweep`, url));
  return {
    baseUrl,
    productKey: secrets.ROLECALL_PRODUCT_KEY?.split(",")[0]?.trim() ?? "",
    url,
    runtime,
    demo,
    reload: async () => {
      await runtime.setOptions({ ...options(), port: Number(url.port) });
      await migrate(runtime);
    },
  };
}

async function addDemo(runtime: Miniflare, basePath: string): Promise<Demo> {
  const response = await runtime.dispatchFetch(`http://localhost${basePath}/api/dev/demo`, { method: "POST" });
  if (!response.ok) throw new Error(`The demo data could not be added: ${await response.text()}`);
  return (await response.json()) as Demo;
}
