import { expect, ownAddress, test } from "./support/fixtures.ts";
import {
  choose,
  hold,
  openLive,
  option,
  recordChanges,
  rowOf,
  selectOf,
  toasts,
  updateRoleUrl,
} from "./support/members-page.ts";

test("another admin's change shows without disturbing an open select or a pending save", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam(undefined, { switchedOn: ["viewer"] });
  await openLive(page, openAs, team.Adam, team.path);
  const sent = recordChanges(page);
  const release = await hold(page, updateRoleUrl);
  await choose(page, team.Mia, "Admin");
  await selectOf(page, team.Max).click();
  await expect(option(page, "Member")).toBeFocused();
  await page.keyboard.press("ArrowDown");

  await team.setRole(team.Alice, "viewer");

  const row = (person) => page.locator("tr", { hasText: person.email });
  await expect(row(team.Alice)).toContainText("Viewer");
  await expect(option(page, "Viewer")).toBeFocused();
  await expect(row(team.Mia).locator("[role=combobox]")).toBeDisabled();
  await expect(row(team.Mia).locator("[role=combobox]")).toHaveText("Admin");
  await page.keyboard.press("Escape");
  release();
  await expect(toasts(page)).toContainText("Mia is now Admin.");
  expect(sent).toHaveLength(1);
});

test("a demoted admin's controls vanish, and a removed one is told, with no reload", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  await openLive(page, openAs, team.Adam, team.path);
  await expect(page.getByRole("combobox")).toHaveCount(3);
  await team.setRole(team.Adam, "member");
  await expect(page.getByRole("combobox")).toHaveCount(0);
  await expect(page.getByRole("link", { name: "Activity" })).toHaveCount(0);
  await team.remove(team.Adam);
  await expect(page.getByRole("heading", { level: 1 })).toHaveText("You are not a member of this organization");
});

test("signing out elsewhere sends an open page to sign-in", async ({
  page,
  basePath,
  request,
  baseURL,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  await openLive(page, openAs, team.Adam, team.path);
  await request.post(`${basePath}/api/auth/sign-out`, {
    headers: { cookie: team.Adam.cookie, origin: baseURL },
    data: {},
  });
  await expect(page).toHaveURL(/\/signin/);
});

test("a page stays live when another tab replaces the session", async ({
  basePath,
  page,
  context,
  baseURL,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  await openLive(page, openAs, team.Adam, team.path);
  const reconnected = page.waitForEvent("websocket");
  await context.request.post(`${basePath}/api/auth/change-password`, {
    headers: { origin: baseURL, ...ownAddress() },
    data: { currentPassword: team.Adam.password, newPassword: "a brand new password", revokeOtherSessions: true },
  });
  await reconnected;
  await team.setRole(team.Mia, "admin");
  await expect(selectOf(page, team.Mia)).toHaveText("Admin");
});

const readsOfAnOpenPage = {
  "/listMembers": (_page, team) => team.setRole(team.Max, "admin"),
  "/get-session": (page) => page.evaluate(() => dispatchEvent(new Event("visibilitychange"))),
};

for (const [route, provoke] of Object.entries(readsOfAnOpenPage)) {
  test(`a page stays signed in when ${route} was on its way as the session was replaced`, async ({
    basePath,
    page,
    context,
    request,
    baseURL,
    makeTeam,
    openAs,
  }) => {
    const team = await makeTeam();
    await openLive(page, openAs, team.Adam, team.path);
    const onItsWay = Promise.withResolvers();
    await page.route(`**${route}`, onItsWay.resolve, { times: 1 });
    await provoke(page, team);
    const read = await onItsWay.promise;
    const headers = { ...read.request().headers(), cookie: team.Adam.cookie, origin: baseURL };

    const reconnected = page.waitForEvent("websocket");
    await context.request.post(`${basePath}/api/auth/change-password`, {
      headers: { origin: baseURL, ...ownAddress() },
      data: { currentPassword: team.Adam.password, newPassword: "a brand new password", revokeOtherSessions: true },
    });
    await read.fulfill({ response: await request.fetch(read.request(), { headers }) });
    await reconnected;
    await team.setRole(team.Mia, "admin");
    await expect(selectOf(page, team.Mia)).toHaveText("Admin");
  });
}

test("after a dropped connection the page reconnects and catches up", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam();
  const sockets = [];
  let network = Promise.resolve();
  await page.routeWebSocket("**/live", async (socket) => {
    await network;
    sockets.push({ socket, server: socket.connectToServer() });
  });
  await openLive(page, openAs, team.Adam, team.path);

  const outage = Promise.withResolvers();
  network = outage.promise;
  await sockets[0].socket.close({ code: 1001 });
  await team.setRole(team.Mia, "admin");
  outage.resolve();
  await expect(selectOf(page, team.Mia)).toHaveText("Admin");
  await team.setRole(team.Max, "admin");
  await expect(rowOf(page, team.Max)).toContainText("Admin");
  expect(sockets).toHaveLength(2);
});

test("a page whose scripts a deployment has replaced becomes the new one", async ({
  page,
  request,
  baseURL,
  basePath,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  // Otherwise the page saves a language as it opens, and it does not reload while it is saving.
  const withLanguage = { headers: { cookie: team.Adam.cookie, origin: baseURL }, data: { language: "en" } };
  await expect(await request.post(`${basePath}/api/auth/update-user`, withLanguage)).toBeOK();
  await openAs(team.Adam, team.path);
  const menu = page
    .getByRole("button", { name: "Department of Mia" })
    .or(page.getByRole("button", { name: /Account/ }))
    .first();
  await expect(menu).toBeVisible();
  let isReplaced = true;
  await page.route("**/assets/*.js", (route) => (isReplaced ? route.fulfill({ status: 404 }) : route.continue()));
  page.on("request", (request) => {
    if (request.isNavigationRequest()) isReplaced = false;
  });
  await Promise.all([page.waitForEvent("load"), menu.focus()]);
  await menu.click();
  await expect(page.getByRole("menu")).toBeVisible();
});
