import { cpus } from "node:os";
import { build } from "../apps/cli/src/build.ts";
import { ExplainedError, runCommand } from "../apps/cli/src/explained-error.ts";
import { bulkWork } from "./bulk.ts";
import { identifying, lists, writes } from "./comparison.ts";
import { digests, growth, operatorsConsole } from "./growth.ts";
import { liveUpdates } from "./live-updates.ts";
import { membersPage } from "./members-page.ts";
import { movingIn } from "./moving-in.ts";
import { accessReviews } from "./reviews.ts";
import { scimSync } from "./scim.ts";
import { startup } from "./startup.ts";
import { storage } from "./storage.ts";
import { trailStreaming } from "./trail-streaming.ts";

const benchmarks: Record<string, () => Promise<void>> = {
  writes,
  me: identifying,
  lists,
  page: membersPage,
  storage,
  live: liveUpdates,
  trail: trailStreaming,
  bulk: bulkWork,
  growth,
  digests,
  startup,
  console: operatorsConsole,
  import: movingIn,
  scim: scimSync,
  reviews: accessReviews,
};

// Each of the many servers leaves a listener that cleans up at exit.
process.setMaxListeners(0);

await runCommand(async () => {
  const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(benchmarks);
  const unknown = chosen.find((name) => !Object.hasOwn(benchmarks, name));
  if (unknown)
    throw new ExplainedError(`There is no benchmark "${unknown}". Choose from: ${Object.keys(benchmarks).join(", ")}.`);
  await build();
  console.log(`${cpus().length} cores of ${cpus()[0]?.model}, Node ${process.version}`);
  for (const name of chosen) await benchmarks[name]?.();
});
