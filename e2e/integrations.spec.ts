import { execFile } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { promisify } from "node:util";
import { Webhook } from "standardwebhooks";
import { button, dialog } from "./support/accounts.ts";
import { expect, expectAccessibleWithDialogs, test } from "./support/fixtures.ts";
import { toasts } from "./support/members-page.ts";

async function takeSecret(page) {
  const secret = await dialog(page).locator("code").innerText();
  await button(page, "Done").click();
  return secret;
}

test("a key made on the page drives the generated client, until it is revoked", async ({
  page,
  baseURL,
  makeTeam,
  openAs,
}) => {
  test.slow();
  const team = await makeTeam();
  await openAs(team.Adam, team.path);
  await page.getByRole("link", { name: "Integrations" }).click();
  await button(page, "New key").click();
  await page.getByLabel("Key name").fill("Host app");
  await page.getByLabel("Expires").selectOption("In 30 days");
  await button(page, "Create").click();
  const env = {
    ...process.env,
    ROLECALL_URL: baseURL,
    ROLECALL_ORG: team.slug,
    ROLECALL_KEY: await takeSecret(page),
  };

  const run = (...args) => promisify(execFile)(process.execPath, args, { cwd: "examples", env });
  await run("node_modules/openapi-typescript/bin/cli.js", `${baseURL}/api/v1/openapi.json`, "-o", "rolecall.gen.ts");
  await run("node_modules/typescript/bin/tsc");
  const promote = async () => (await run("typed-client.ts", team.Mia.userId, "admin")).stdout;
  expect(await promote()).toBe("Mia is now admin.\n");

  // It is noted after the answer.
  await expect.poll(async () => (await team.rest(team.Adam, "GET", "/api-keys")).items[0].lastUsedAt).not.toBeNull();
  await page.reload();
  await expect(page.getByText("Last used")).toBeVisible();
  await button(page, "Revoke Host app").click();
  await button(dialog(page), "Revoke").click();
  await expect(page.getByText("There are no keys yet.")).toBeVisible();
  expect(await promote()).toMatch(/^UNAUTHORIZED/);
});

test("the standardwebhooks library verifies a delivery to a receiver that fails twice first", async ({
  page,
  makeTeam,
  openAs,
}) => {
  test.slow();
  const team = await makeTeam();
  const received = [];
  const failures = [500, 503];
  const receiver = createServer(async (request, response) => {
    const body = await text(request);
    if (body.includes("team.role.changed")) received.push({ body, headers: request.headers });
    response.writeHead((body.includes("team.role.changed") && failures.shift()) || 204).end();
  }).listen(0, "127.0.0.1");
  await once(receiver, "listening");
  try {
    await openAs(team.Adam, `/app/${team.slug}/integrations`);
    await button(page, "Add an endpoint").click();
    await page.getByLabel("Endpoint URL").fill("not a url");
    await button(page, "Add").click();
    await expect(page.getByRole("alert")).toContainText("Enter an https address");
    await page.getByLabel("Endpoint URL").fill(`http://127.0.0.1:${receiver.address().port}/hook`);
    await button(page, "Add").click();
    const secret = await takeSecret(page);
    await button(page, "Send a test").click();
    await expect(toasts(page)).toHaveText("The endpoint took the test event.");

    await team.setRole(team.Mia, "admin");
    await button(page, "Deliveries").click();
    await expect(dialog(page).getByRole("listitem")).toContainText(/Delivered.*500.*503.*204/, { timeout: 60_000 });
    await page.getByRole("button", { name: "Redeliver" }).click();
    await expect.poll(() => received.length).toBe(4);
    expect(new Set(received.map(({ headers }) => headers["webhook-id"])).size).toBe(1);
    for (const { body, headers } of received)
      expect(new Webhook(secret).verify(body, headers).data.target.name).toBe("Mia");

    await button(dialog(page), "Close").click();
    await page.getByRole("switch").click();
    await expect(page.getByText("Switched off")).toBeVisible();
    await button(page, "Rotate secret").click();
    await button(dialog(page), "Rotate secret").click();
    expect(await takeSecret(page)).not.toBe(secret);
  } finally {
    receiver.close();
  }
});

test.describe("dark, de, 360 px", () => {
  test.use({ colorScheme: "dark", locale: "de", viewport: { width: 360, height: 800 } });

  test("axe finds nothing on the integrations page", async ({ page, baseURL, makeTeam, openAs }) => {
    const team = await makeTeam();
    await team.rest(team.Olga, "POST", "/api-keys", { name: "CI", readOnly: true });
    await team.rest(team.Olga, "POST", "/webhooks", { url: `${baseURL}/api/health` });
    await openAs(team.Olga, `/app/${team.slug}/integrations`);
    await expect(page.getByRole("switch")).toBeVisible();
    await expectAccessibleWithDialogs(page);
  });
});

test("a request can be tried in the API reference, which contacts no other host", async ({
  page,
  baseURL,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  const origins = new Set();
  await page.route("**/*", (route) => {
    const { origin } = new URL(route.request().url());
    origins.add(origin);
    return origin === baseURL ? route.continue() : route.abort();
  });
  await openAs(team.Olga, "/api/v1/docs#tag/me/GET/me");
  await page.getByRole("button", { name: /Test Request.*get \/me\)/ }).click();
  const [answer] = await Promise.all([
    page.waitForResponse("**/api/v1/me"),
    page
      .getByRole("dialog")
      .getByRole("button", { name: /^Send Request/ })
      .click(),
  ]);
  expect((await answer.json()).user.email).toBe(team.Olga.email);
  expect([...origins]).toEqual([baseURL]);
});
