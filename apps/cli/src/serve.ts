import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import {
  convertV4MiniflareOptions,
  Miniflare,
  type MiniflareOptions,
  type V4SharedOptions,
  type V4WorkerOptions,
  type V4WorkerOptionsShape,
} from "miniflare";
import { unstable_getMiniflareWorkerOptions } from "wrangler";
import { migrate } from "./migrate.ts";
import { paths, root } from "./paths.ts";
import { givenSecrets, loadSecrets } from "./secrets.ts";
import { host, type Settings } from "./settings.ts";

export interface Demo {
  path: string;
  emails: string[];
  password: string;
}

interface Server {
  url: URL;
  runtime: Miniflare;
  demo: Demo | undefined;
  /** Takes up a rebuilt Worker and any new migration. */
  reload: () => Promise<void>;
}

/** A private copy, so that a later build does not pull files from under a running server. */
function copyAssets(): string {
  const copy = mkdtempSync(join(tmpdir(), "rolecall-assets-"));
  cpSync(paths.assets, copy, { recursive: true });
  process.once("exit", () => rmSync(copy, { recursive: true, force: true }));
  return copy;
}

/** Stands in for cron, which does not fire locally. A tick that fails, as during a reload, is made up by the next. */
async function tickSchedule(url: URL): Promise<never> {
  for (;;) {
    await fetch(new URL("/api/dev/sweep", url), { method: "POST" })
      .then((response) => response.text())
      .catch(() => {});
    await setTimeout(5000, undefined, { ref: false });
  }
}

/** Runs the built Worker in workerd with the bindings of wrangler.toml. */
export async function serve(
  { port, stateFolder, d1DelayMs, demo: withDemo }: Settings,
  overrides: Partial<V4SharedOptions> = {},
): Promise<Server> {
  const directory = copyAssets();
  const options = (): MiniflareOptions => {
    const { workerOptions } = unstable_getMiniflareWorkerOptions(paths.wranglerConfig, undefined, {
      overrides: { assets: { directory } },
    });
    const { modulesRules: _forUnbundledCode, assets, ...bound } = workerOptions as V4WorkerOptionsShape;
    const worker: V4WorkerOptions = {
      ...bound,
      name: "rolecall",
      // Miniflare's own way past the assets is through two more Workers on this thread, a millisecond a request.
      routes: assets?.routerConfig?.static_routing?.user_worker.map((path) => `*${path}`),
      modulesRoot: root,
      modules: [{ type: "ESModule", path: paths.workerBundle, contents: readFileSync(paths.workerBundle, "utf8") }],
      bindings: {
        ...loadSecrets(stateFolder),
        ...givenSecrets(process.env),
        MAIL_FROM: "rolecall@example.com",
        BASE_URL: `http://localhost:${port}`,
        TRUSTED_ORIGINS: `http://${host}:${port}`,
        ROLECALL_D1_DELAY_MS: String(d1DelayMs),
        WITHOUT_DEMO: !withDemo,
      },
    };
    const page: V4WorkerOptions = {
      name: "page",
      routes: ["*/*"],
      compatibilityDate: bound.compatibilityDate,
      modules: true,
      script: "export default { fetch: (request, env) => env.ASSETS.fetch(request) }",
      assets: { directory, binding: "ASSETS", assetConfig: assets?.assetConfig },
    };
    return convertV4MiniflareOptions({
      workers: [worker, page],
      host,
      port,
      ...overrides,
      resourceTmpPath: join(stateFolder, "tmp"),
      cf: false,
      logRequests: false,
      resourcePersistencePath: join(stateFolder, "v3"),
    });
  };

  // Prepared on a spare port, so that whoever sees /api/health answer finds the demo data in place.
  const preparing = new Miniflare({ ...options(), port: 0, handleStructuredLogs: () => {} });
  const demo = await migrate(preparing)
    .then(() => (withDemo ? addDemo(preparing) : undefined))
    .finally(() => preparing.dispose());
  const runtime = new Miniflare(options());
  const url = await runtime.ready;
  void tickSchedule(url);
  return {
    url,
    runtime,
    demo,
    reload: async () => {
      await runtime.setOptions({ ...options(), port: Number(url.port) });
      await migrate(runtime);
    },
  };
}

async function addDemo(runtime: Miniflare): Promise<Demo> {
  const response = await runtime.dispatchFetch("http://localhost/api/dev/demo", { method: "POST" });
  if (!response.ok) throw new Error(`The demo data could not be added: ${await response.text()}`);
  return (await response.json()) as Demo;
}
