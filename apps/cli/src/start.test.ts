import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { paths } from "./paths.ts";
import { folder, freePort, listener, start } from "./testing/server.ts";
import { modulesIn } from "./worker-modules.ts";

vi.setConfig({ testTimeout: 120_000 });

test("two run side by side, and each keeps its data and sessions across a restart", async () => {
  const first = { PORT: await freePort(), ROLECALL_STATE: folder() };
  const server = await start(first);
  const second = { PORT: await freePort(), ROLECALL_STATE: folder(), ROLECALL_D1_DELAY_MS: 5 };
  await start(second);
  expect(server.stdout).toContain(`http://localhost:${first.PORT}/app/acme/members`);
  expect(server.stdout).toMatch(/admin@example\.com.*rolecall-demo/s);

  const origin = `http://127.0.0.1:${first.PORT}`;
  const json = (method, body, headers) => ({
    method,
    body: JSON.stringify(body),
    headers: { origin, "content-type": "application/json", ...headers },
  });
  const signedIn = await fetch(
    `${origin}/api/auth/sign-in/email`,
    json("POST", { email: "admin@example.com", password: "rolecall-demo" }),
  );
  const cookie = signedIn.headers.getSetCookie()[0].split(";")[0];
  const members = (port, query = "") =>
    fetch(`http://localhost:${port}/api/v1/organizations/acme/members${query}`, { headers: { cookie } });
  const mia = async () => (await (await members(first.PORT, "?search=mia")).json()).items;
  const [{ userId }] = await mia();
  await fetch(
    `${origin}/api/v1/organizations/acme/members/${userId}/role`,
    json("PATCH", { role: "viewer" }, { cookie }),
  );
  expect((await members(second.PORT)).status).toBe(401);

  await server.stop();
  await start(first);
  expect(await mia()).toMatchObject([{ userId, role: "viewer" }]);
});

test("a busy port, an unwritable folder and a bad setting each get one line", async () => {
  const busy = await listener();
  onTestFinished(busy.close);
  const file = join(folder(), "file");
  writeFileSync(file, "");
  const PORT = await freePort();
  for (const [env, line] of [
    [{ PORT: busy.port }, `Port ${busy.port} is already in use. Set PORT to another one.`],
    [
      { PORT, ROLECALL_STATE: join(file, "x") },
      `Cannot write to ${join(file, "x")} (ENOTDIR). Set ROLECALL_STATE to another folder.`,
    ],
    [
      { PORT, BASE_URL: "example.com/account" },
      'BASE_URL must be like http://localhost:3000/account, not "example.com/account".',
    ],
    [{ PORT, ROLECALL_CONFIG: file }, `${file}:1:1: Not valid JSON: value expected.`],
    [{ PORT: "eighty" }, 'PORT must be a whole number from 1 to 65535, not "eighty".'],
    [{ PORT, ROLECALL_D1_DELAY_MS: "-1" }, 'ROLECALL_D1_DELAY_MS must be a whole number from 0 to 60000, not "-1".'],
  ]) {
    expect(await start(env)).toMatchObject({ exitCode: 1, stdout: "", stderr: `${line}\n` });
  }
});

test("the production bundle has none of the local routes, demo data or delay", () => {
  const [production, local] = [paths.productionWorker, paths.localWorker].map((built) =>
    modulesIn(built)
      .map(({ contents }) => contents)
      .join(""),
  );
  expect(production.includes("team.role.changed")).toBe(true);
  for (const marker of ["/api/dev/", "rolecall-demo", "rolecall-fixture", "ROLECALL_D1_DELAY_MS", "src/local/"]) {
    expect({ marker, local: local.includes(marker), production: production.includes(marker) }).toEqual({
      marker,
      local: true,
      production: false,
    });
  }
});
