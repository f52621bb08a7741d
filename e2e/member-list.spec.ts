import { gzipSync } from "node:zlib";
import { expect, test } from "./support/fixtures.ts";
import {
  bodyRows,
  choose,
  failWith,
  hold,
  listMembersUrl,
  rowOf,
  toasts,
  updateRoleUrl,
} from "./support/members-page.ts";

const expectNames = (page, names) => expect(bodyRows(page)).toHaveText(names.map((name) => new RegExp(`^${name}`)));

async function pick(page, menu, choice) {
  await page.getByRole("search").getByRole("button", { name: menu }).click();
  await page.getByRole("menuitemradio", { name: choice, exact: true }).click();
}

test("search, filters and sort live in the URL", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam({
    Olga: "owner",
    José: { role: "member", department: "Sales" },
    Josephine: { role: "admin", department: "Sales" },
    Joseph: { role: "member", department: "Design" },
    "Agent 1e3": "member",
  });
  await openAs(team.Olga, team.path);
  await expect(rowOf(page, team.José).getByRole("cell")).toHaveText([
    /^José/,
    "Member",
    "Sales",
    /^\w{3} \d+, \d{4}$/,
    "Not yet",
    "",
  ]);

  await page.getByRole("searchbox").pressSequentially("JOSE");
  await expectNames(page, ["José", "Joseph", "Josephine"]);
  await page.getByRole("button", { name: "Member", exact: true }).click();
  await expectNames(page, ["Josephine", "Joseph", "José"]);
  await pick(page, "Department:", "Sales");
  await expectNames(page, ["Josephine", "José"]);
  await pick(page, "Role:", "Member");
  await expectNames(page, ["José"]);

  await page.reload();
  await expectNames(page, ["José"]);
  await expect(page.getByRole("searchbox")).toHaveValue("JOSE");
  await expect(page.getByRole("columnheader").first()).toHaveAttribute("aria-sort", "descending");
  await expect(page.getByText("1 member", { exact: true })).toBeVisible();

  await page.goto(`${team.path}?search=t+1e3&sort=nonsense`);
  await expectNames(page, ["Agent 1e3"]);
});

test("scrolling reaches the last of 1,000 members with few rows in the DOM, and row state survives it", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam({ Adam: "owner", Alice: "member" }, { fill: 998 });
  await openAs(team.Adam, team.path);
  await expect(page.getByText("1,000 members")).toBeVisible();
  await page.route(updateRoleUrl, failWith(500, "INTERNAL_SERVER_ERROR"));
  await choose(page, team.Alice, "Admin");
  await expect(rowOf(page, team.Alice).getByRole("alert")).toBeVisible();
  await bodyRows(page).nth(3).getByRole("combobox").focus();

  await expect
    .poll(
      async () => {
        await page.mouse.wheel(0, 100_000);
        return page.getByText("Member 000998").count();
      },
      { intervals: [100], timeout: 40_000 },
    )
    .toBe(1);
  expect(await bodyRows(page).count()).toBeLessThan(50);
  await expect(rowOf(page, team.Alice)).toHaveCount(0);
  await page.evaluate(() => scrollTo(0, 0));
  await expect(rowOf(page, team.Alice).getByRole("alert")).toBeVisible();

  const firstRequest = page.waitForRequest((request) => request.postData()?.includes("member 0001"));
  await page.getByRole("searchbox").fill("member 0001");
  expect((await firstRequest).postDataJSON().json).not.toHaveProperty("cursor");
  await expect(bodyRows(page).first()).toContainText("Member 000100");
});

test("skeleton, error with retry, empty and no results", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam({ Olga: "owner" });
  // The live connection refetches as it opens, which would mend the error by itself.
  await page.routeWebSocket("**/live", () => new Promise(() => {}));
  const release = await hold(page, listMembersUrl);
  await openAs(team.Olga, team.path);
  await expect(page.getByRole("status")).toHaveText("Loading members…");
  release(failWith(500, "INTERNAL_SERVER_ERROR"));
  await expect(page.getByRole("alert")).toContainText("The members could not be loaded");

  await page.unroute(listMembersUrl);
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByRole("heading", { name: "It’s just you so far" })).toBeVisible();

  await page.getByRole("searchbox").fill("%");
  await expect(page.getByRole("heading", { name: "No members match" })).toBeVisible();
  await page.getByRole("button", { name: "Clear filters" }).click();
  await expectNames(page, ["Olga"]);
  await expect(page.getByRole("searchbox")).toHaveValue("");
});

test("two tabs on two organizations never mix", async ({
  page,
  context,
  request,
  baseURL,
  basePath,
  makeTeam,
  openAs,
}) => {
  const [first, second] = [await makeTeam(), await makeTeam()];
  for (const [person, role] of [
    [first.Adam, "admin"],
    [first.Mia, "member"],
  ]) {
    const { items } = await second.rest(second.Olga, "POST", "/invitations", { emails: [person.email], role });
    await request.post(`${basePath}/api/v1/invitations/${items[0].id}/accept`, {
      headers: { cookie: person.cookie, origin: baseURL },
    });
  }
  await openAs(first.Adam, first.path);
  const other = await context.newPage();
  await other.goto(second.path);
  await expect(rowOf(other, first.Mia)).toBeVisible();

  await choose(page, first.Mia, "Admin");
  await expect(toasts(page)).toContainText("Mia is now Admin.");
  expect([await first.roleOf(first.Mia), await second.roleOf(first.Mia)]).toEqual(["admin", "member"]);
});

test("names are shown as text", async ({ page, makeTeam, openAs }) => {
  const name = "<b>x</b> =1+1\n{{role}}";
  const team = await makeTeam({ Olga: "owner", Odd: { role: "member", name } });
  await openAs(team.Olga, team.path);
  await choose(page, team.Odd, "Admin");
  await expect(toasts(page)).toContainText("<b>x</b> =1+1 {{role}} is now Admin.");
  await expect(rowOf(page, team.Odd)).toContainText("<b>x</b> =1+1 {{role}}");
  await expect(page.locator("b")).toHaveCount(0);
});

test("the page asks for all its data at once, and loads at most 230 kB of gzipped JavaScript", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  const [asked, scripts] = [[], []];
  page.on("request", (request) => request.url().includes("/api/") && asked.push(request.url().split("/").at(-1)));
  page.on("response", (response) => response.url().endsWith(".js") && scripts.push(response.body()));
  await page.addInitScript(() => localStorage.setItem("rolecall.language", "ar"));
  const release = await hold(page, "**/api/**");
  await openAs(team.Adam, team.path);
  await expect
    .poll(() => asked.toSorted())
    .toEqual(["get", "get-session", "list", "listMembers", "listRoles", "unread"]);
  release();
  await expect(bodyRows(page)).toHaveCount(5);

  const bytes = (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0);
  expect(bytes).toBeGreaterThan(100_000);
  expect(bytes).toBeLessThanOrEqual(230_000);
});

test("the data and the language are asked for while the app's script is still on its way", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  const asked = [];
  page.on("request", (request) => asked.push(request.url().split("/").pop()));
  await page.addInitScript(() => localStorage.setItem("rolecall.language", "de"));
  const release = await hold(page, "**/assets/app-*.js");
  const opening = openAs(team.Adam, `${team.path}?search=olga`);
  await expect.poll(() => asked).toEqual(expect.arrayContaining(["listMembers", expect.stringMatching(/^de-/)]));
  release();
  await opening;
  await expect(bodyRows(page)).toHaveCount(1);
  expect(asked.filter((name) => name.startsWith("en-"))).toEqual([]);
});

test("the page is served under a strict content security policy", async ({ request, basePath }) => {
  const policy = (await request.get(`${basePath}/app/acme/members`)).headers()["content-security-policy"];
  expect(policy).toContain("default-src 'none'; script-src 'self'; style-src 'self';");
  expect(policy).toContain("frame-ancestors 'none'");
});
