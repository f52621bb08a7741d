import { expect, test } from "./support/fixtures.ts";
import { bodyRows, choose, listMembersUrl, openLive, rowOf, selectOf, toasts } from "./support/members-page.ts";

/** The page's rests between refreshes are run out on its own clock, so nothing that is owed goes uncounted. */
async function countRequests(page) {
  const asked = [];
  const open = new Set();
  page.on("request", (request) => {
    if (!request.url().includes("/api/")) return;
    asked.push(request.url().split("/").at(-1));
    open.add(request);
  });
  for (const end of ["requestfinished", "requestfailed"]) page.on(end, (request) => open.delete(request));
  return async () => {
    let seen;
    do {
      seen = asked.length;
      await expect.poll(() => open.size, { intervals: [20] }).toBe(0);
      await page.clock.runFor(3000);
      // Requests are reported in order, so any that has begun is counted once this one is over.
      await page.evaluate(() => fetch("/icon.svg").then(({ ok }) => ok));
    } while (asked.length > seen);
    return asked.splice(0);
  };
}

/** Stands in for the live connection, on which the sweep would announce the fixture's own entries at any moment. */
async function announcerFor(page) {
  let socket;
  await page.routeWebSocket("**/live", (route) => {
    socket = route;
  });
  return () => {
    socket.send("changed");
    socket.send("notices");
  };
}

const expectAtMost = (most, asked) => expect(asked.length, asked.join()).toBeLessThanOrEqual(most);

test.beforeEach(({ page }) => page.clock.install());

test("among 3,000 members, one's own change makes 3 requests at most, and another's 2, wherever one has scrolled to", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam({ Olga: "owner", Adam: "admin", Alice: "member", Zoe: "member" }, { fill: 2996 });
  const announce = await announcerFor(page);
  async function announced() {
    const answers = [listMembersUrl, "**/unread"].map((url) => page.waitForResponse(url));
    announce();
    await Promise.all(answers);
  }
  const settled = await countRequests(page);
  await openLive(page, openAs, team.Adam, team.path);
  await settled();

  await choose(page, team.Alice, "Admin");
  await expect(toasts(page)).toContainText("Alice is now Admin.");
  await announced();
  expectAtMost(3, await settled());

  await expect
    .poll(
      async () => {
        await page.mouse.wheel(0, 100_000);
        return rowOf(page, team.Zoe).count();
      },
      { intervals: [50], timeout: 40_000 },
    )
    .toBe(1);
  await settled();
  await team.setRole(team.Zoe, "admin");
  await announced();
  await expect(selectOf(page, team.Zoe)).toHaveText("Admin");
  expectAtMost(2, await settled());

  await team.setRole(team.Alice, "member");
  await announced();

  await page.evaluate(() => scrollTo(0, 0));
  await expect(selectOf(page, team.Alice)).toHaveText("Member");
  await expect(bodyRows(page).first()).toContainText("Adam");
});

test("ten seconds of continuous changes make 25 requests at most", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam();
  const announce = await announcerFor(page);
  const settled = await countRequests(page);
  await openLive(page, openAs, team.Adam, team.path);
  await settled();
  await page.clock.pauseAt((await page.evaluate(() => Date.now())) + 5000);
  for (let tenth = 0; tenth < 100; tenth++) {
    announce();
    await page.clock.runFor(100);
  }
  await page.clock.resume();
  const { length } = await settled();
  expect(length).toBeGreaterThan(2);
  expect(length).toBeLessThanOrEqual(25);
});

test("a hidden tab asks for nothing until it is shown", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam();
  const setHidden = (hidden) =>
    page.evaluate((value) => {
      Object.defineProperty(document, "hidden", { value, configurable: true });
      document.dispatchEvent(new Event("visibilitychange"));
    }, hidden);
  const settled = await countRequests(page);
  const announce = await announcerFor(page);
  await openLive(page, openAs, team.Adam, team.path);
  await settled();
  await setHidden(true);
  await team.setRole(team.Mia, "admin");
  announce();
  expect(await settled()).toEqual([]);
  await setHidden(false);
  await expect(selectOf(page, team.Mia)).toHaveText("Admin");
});
