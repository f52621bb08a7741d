import { dirname } from "node:path";
import { convertV4MiniflareOptions, Miniflare } from "miniflare";
import { unstable_readConfig } from "wrangler";
import { paths } from "../apps/cli/src/paths.ts";
import { modulesIn, type WorkerModule } from "../apps/cli/src/worker-modules.ts";
import { percentile, round, timed } from "./harness.ts";

const { compatibility_date, compatibility_flags } = unstable_readConfig({ config: paths.wranglerConfig });

/** From launching workerd until it listens, by when it has parsed the bundle and run its top level. */
async function startOnce(modules: WorkerModule[]): Promise<number> {
  const options = convertV4MiniflareOptions({
    modulesRoot: dirname(modules[0]?.path ?? ""),
    modules,
    compatibilityDate: compatibility_date,
    compatibilityFlags: compatibility_flags,
    cf: false,
  });
  const runtime = new Miniflare(options);
  return timed(() => runtime.ready).finally(() => runtime.dispose());
}

/** BASELINE_WORKER names the folder of another build's production Worker, to take turns with. */
export async function startup(): Promise<void> {
  const { BASELINE_WORKER } = process.env;
  const scripts: Record<string, WorkerModule[]> = {
    "An empty Worker": [{ type: "ESModule", path: "/empty.js", contents: "export default { fetch() {} }" }],
    "This build": modulesIn(paths.productionWorker),
    ...(BASELINE_WORKER && { Baseline: modulesIn(BASELINE_WORKER) }),
  };
  const runs = Object.entries(scripts).map(([name, script]) => ({ name, script, samples: [] as number[] }));
  for (let turn = 0; turn < 15; turn++) for (const { script, samples } of runs) samples.push(await startOnce(script));
  const floor = percentile(runs[0]?.samples ?? [], 0.5);
  console.log("\nStart-up, median of 15 in turns");
  console.table(
    runs.map(({ name, script, samples }) => ({
      name,
      MB: round(script.reduce((size, { contents }) => size + contents.length, 0) / 1e6),
      "ms more than empty": Math.round(percentile(samples, 0.5) - floor),
    })),
  );
}
