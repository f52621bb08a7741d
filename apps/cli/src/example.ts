// `pnpm example`: the invoicing product under `wrangler dev`, with Rolecall behind its service binding.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { build } from "./build.ts";
import { readProduct } from "./configuration/read.ts";
import { ExplainedError, runCommand } from "./explained-error.ts";
import { wranglerProgram } from "./operations/wrangler.ts";
import { root } from "./paths.ts";
import { type Server, serve } from "./serve.ts";
import { freePort, host, readSettings } from "./settings.ts";

const home = join(root, "examples/invoicing");

/** Answers with the endpoint's secret. One from an earlier start is replaced, since its secret cannot be read again. */
async function registerWebhook({ url: server, productKey }: Server, url: string): Promise<string> {
  function send(method: string, path = "", body?: object): Promise<Response> {
    const headers = { authorization: `Bearer ${productKey}`, "content-type": "application/json" };
    return fetch(new URL(`/account/api/v1/product/webhooks${path}`, server), {
      method,
      headers,
      body: JSON.stringify(body),
    });
  }
  const { items } = (await (await send("GET")).json()) as { items: { id: string }[] };
  for (const { id } of items) await send("DELETE", `/${id}`);
  return ((await (await send("POST", "", { url })).json()) as { secret: string }).secret;
}

await runCommand(async () => {
  const { port, ...settings } = await readSettings({ demo: false, home, defaultPort: 3000 });
  const origin = `http://localhost:${port}`;
  console.log("Building…");
  await build(["@repo/worker", "@rolecall/sdk"]);

  // A registry of its own, so that the binding cannot lead to another Rolecall on this machine.
  const registry = join(settings.stateFolder, "registry");
  const mounted = { ...settings, port: await freePort(), baseUrl: `${origin}/account`, product: readProduct(home, {}) };
  const rolecall = await serve(mounted, { unsafeDevRegistryPath: registry });
  const webhookSecret = await registerWebhook(rolecall, `http://${host}:${port}/_events`);
  const secretsFile = join(settings.stateFolder, "product.env");
  writeFileSync(
    secretsFile,
    `ROLECALL_PRODUCT_KEY=${rolecall.productKey}\nROLECALL_WEBHOOK_SECRET=${webhookSecret}\n`,
    { mode: 0o600 },
  );

  const flags = {
    ip: host,
    port,
    "inspector-port": 0,
    "persist-to": join(settings.stateFolder, "product"),
    "env-file": secretsFile,
    var: `ROLECALL_URL:${origin}/account`,
    "log-level": "warn",
  };
  const product = spawn(
    process.execPath,
    [wranglerProgram, "dev", ...Object.entries(flags).map(([name, value]) => `--${name}=${value}`)],
    {
      cwd: home,
      stdio: ["ignore", "inherit", "inherit"],
      env: {
        ...process.env,
        WRANGLER_REGISTRY_PATH: registry,
        WRANGLER_SEND_METRICS: "false",
        CLOUDFLARE_CF_FETCH_ENABLED: "false",
      },
    },
  );
  process.once("exit", () => product.kill());

  const isUp = (): Promise<boolean> =>
    fetch(`http://${host}:${port}/account/api/health`).then(
      ({ ok }) => ok,
      () => false,
    );
  while (product.exitCode === null && !(await isUp())) await setTimeout(200);
  if (product.exitCode === null) {
    console.log(
      `\nLedgerly is running at ${origin}\n\n  Check out there, then open the mail at ${origin}/account/dev/mail\n\nPress Ctrl+C to stop.`,
    );
    await once(product, "exit");
  }
  throw new ExplainedError("The example has stopped.");
});
