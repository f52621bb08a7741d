import { execFile } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { root } from "./paths.ts";
import { guideBlocks } from "./testing/guide.ts";
import { folder, freePort, start } from "./testing/server.ts";

// A user's shell: the machine's own Node, and nothing that pnpm or npx has set.
const env = {
  ...Object.fromEntries(
    Object.keys(process.env)
      .filter((name) => /^(npm_(?!config_(registry|cache|userconfig)$)|pnpm_|NODE_PATH)/.test(name))
      .map((name) => [name, undefined]),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((path) => !path.includes("node_modules"))
    .join(delimiter),
  ROLECALL_STATE: undefined,
};
const run = async (command, args, options) => (await promisify(execFile)(command, args, options)).stdout.trim();

const sources = {
  tarball: () => run(process.execPath, [join(import.meta.dirname, "package.ts")]),
  // It installs the last commit and builds it afresh, which is too slow for every test run.
  ...(process.env.INSTALL_FROM_GIT && { git: () => `git+${pathToFileURL(root)}` }),
};

const typedUse = `import { createRolecall } from "@rolecall/sdk";
import type config from "./rolecall.config.json";
const rolecall = createRolecall<typeof config>({ url: "" });
const auth = await rolecall.authenticate(new Request(""), { organization: "acme" });
if (auth.ok) auth.can("invoice:void") && auth.can("audit:read");
// @ts-expect-error
if (auth.ok) auth.can("invoice:burn");
// @ts-expect-error
await rolecall.api.product.createOrganization({ name: "No owner" });
// @ts-expect-error
(await rolecall.api.members.list({ organizationId: "acme" })).items[0].nonsense;`;

/** Runs the guide's two whole programs, and checks the SDK's types as a product would see them. */
async function followGuide(cwd, shell) {
  await run("npx", ["--no", "--", "rolecall", "init"], shell);
  for (const { file, code } of guideBlocks.filter((block) => !block.file.includes("invoicing")))
    writeFileSync(join(cwd, basename(file)), code);
  writeFileSync(join(cwd, "typed.mts"), typedUse);
  await run(
    join(root, "node_modules/.bin/tsc"),
    ["--noEmit", "--strict", "--skipLibCheck", "--module", "preserve", "typed.mts"],
    { cwd },
  );

  const [port, PORT] = [await freePort(), await freePort()];
  const origin = `http://localhost:${port}`;
  const shared = { ...env, XDG_CONFIG_HOME: folder(), ROLECALL_PRODUCT_KEY: "rcp_for-tests" };
  await start(
    { ...shared, PORT, BASE_URL: `${origin}/account` },
    { cwd, command: ["npx", "--no", "--", "rolecall", "serve", "--demo"] },
  );
  const products = [
    { command: [process.execPath, "server.mjs"], ready: "Open http" },
    {
      command: [
        "npx",
        "--no",
        "--",
        "wrangler",
        "dev",
        `--port=${port}`,
        "--inspector-port=0",
        `--var=ROLECALL_URL:${origin}/account`,
      ],
      ready: "Ready on",
    },
  ];
  for (const product of products) {
    const { stop } = await start(
      { ...shared, PORT: port, ROLECALL_UPSTREAM: `http://127.0.0.1:${PORT}` },
      { cwd, ...product },
    );
    await expect
      .poll(async () => (await fetch(`${origin}/account/signin`)).text(), { timeout: 30_000 })
      .toContain("<title>My product</title>");
    expect((await fetch(`${origin}/acme/invoices`)).status).toBe(401);
    const body = JSON.stringify({ email: "member@example.com", password: "rolecall-demo" });
    const signedIn = await fetch(`${origin}/account/api/auth/sign-in/email`, {
      method: "POST",
      body,
      headers: { origin, "content-type": "application/json" },
    });
    const cookie = signedIn.headers.getSetCookie()[0].split(";")[0];
    expect(await (await fetch(`${origin}/acme/invoices`, { headers: { cookie } })).json()).toMatchObject({
      for: "member@example.com",
    });
    if (product.command.includes("server.mjs"))
      expect(await (await fetch(origin, { headers: { cookie } })).json()).toContainEqual(
        expect.objectContaining({ slug: "acme" }),
      );
    await stop();
  }
}

test.for(Object.keys(sources))(
  "installed from %s, it serves the demo, an empty app, or the guide's product",
  { timeout: 600_000 },
  async (source) => {
    const cwd = folder();
    writeFileSync(join(cwd, "package.json"), "{}");
    const shell = { cwd, env: { ...process.env, ...env } };
    const packages = [
      await sources[source](),
      ...(source === "tarball" ? [join(root, "dist/rolecall-sdk-0.2.0.tgz"), "express"] : []),
    ];
    await run("npm", ["install", "--no-audit", "--no-fund", ...packages], shell);
    const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
    expect(await run("npx", ["--no", "--", "rolecall", "--version"], shell)).toBe(version);

    async function serve(flags, settings) {
      const PORT = await freePort();
      const server = await start(
        { ...env, PORT, ...settings },
        { cwd, command: ["npx", "--no", "--", "rolecall", "serve", ...flags] },
      );
      expect(server.stdout, server.stderr).toContain("Rolecall is running");
      const origin = `http://127.0.0.1:${PORT}`;
      return (method, path, body, cookie = "") =>
        fetch(origin + path, {
          method,
          body: JSON.stringify(body),
          headers: { origin, cookie, "content-type": "application/json" },
        });
    }
    const signIn = (send) =>
      send("POST", "/api/auth/sign-in/email", { email: "admin@example.com", password: "rolecall-demo" });

    const demo = await serve(["--demo"]);
    expect(await (await demo("GET", "/app/acme/members")).text()).toContain("<title>Rolecall</title>");
    const cookie = (await signIn(demo)).headers.getSetCookie()[0].split(";")[0];
    const members = "/api/v1/organizations/acme/members";
    const { items } = await (await demo("GET", `${members}?search=member@`, undefined, cookie)).json();
    const changed = await demo("PATCH", `${members}/${items[0].userId}/role`, { role: "admin" }, cookie);
    expect(await changed.json()).toMatchObject({ role: "admin" });

    const empty = await serve([], { ROLECALL_STATE: folder() });
    expect((await signIn(empty)).status).toBe(401);
    for (const route of ["fixture", "demo"]) expect((await empty("POST", `/api/dev/${route}`, {})).status).toBe(404);
    expect((await empty("GET", "/api/health")).status).toBe(200);

    if (source === "tarball") await followGuide(cwd, shell);
  },
);
