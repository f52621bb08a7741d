import { watch } from "node:fs";
import { join } from "node:path";
import { createServer } from "vite";
import { announce } from "./announce.ts";
import { build } from "./build.ts";
import { runCommand } from "./explained-error.ts";
import { paths, root } from "./paths.ts";
import { serve } from "./serve.ts";
import { host, readSettings } from "./settings.ts";

const workerSources = [
  "apps/worker/src",
  "apps/worker/migrations",
  "packages/contract/src",
  "packages/i18n/src",
  "packages/policy/src",
  "packages/seal/src",
];

// Vite serves the page with hot reload and passes /api on to workerd, which restarts on a change.
await runCommand(async () => {
  // Vite serves the page as it is in the source, which knows of no product.
  const settings = { ...(await readSettings()), baseUrl: undefined, product: undefined };
  console.log("Building…");
  await build();
  const worker = await serve(settings, { port: 0 });
  const proxy = { "^/(api|dev)/": { target: worker.url.origin, ws: true } };
  const vite = await createServer({ root: paths.web, server: { host, port: settings.port, strictPort: true, proxy } });
  await vite.listen();
  announce(settings, worker);

  let reloading = Promise.resolve();
  let settling: NodeJS.Timeout | undefined;
  const reload = (): void => {
    reloading = reloading
      .then(() => build())
      .then(worker.reload)
      .then(
        () => console.log("Worker reloaded."),
        (error: Error) => console.error(error.message),
      );
  };
  for (const folder of workerSources) {
    watch(join(root, folder), { recursive: true }, () => {
      clearTimeout(settling);
      settling = setTimeout(reload, 100);
    });
  }
});
