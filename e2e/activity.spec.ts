import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, expectAccessible, expectNoSidewaysScroll, test } from "./support/fixtures.ts";
import { rowOf } from "./support/members-page.ts";

const feed = (page) => page.getByRole("list", { name: "Feed" }).getByRole("listitem");

/** Five who joined, then a change with a reason, a refusal and a removal. */
async function busyTeam(makeTeam, request, baseURL) {
  const team = await makeTeam();
  await team.rest(team.Adam, "PATCH", `/members/${team.Mia.userId}/role`, {
    role: "admin",
    reason: "<i>Team lead</i>",
  });
  await request.patch(`/api/v1/organizations/${team.id}/members/${team.Adam.userId}/role`, {
    headers: { cookie: team.Max.cookie, origin: baseURL },
    data: { role: "member" },
  });
  await team.remove(team.Max);
  return { ...team, activity: `/app/${team.slug}/activity` };
}

test("the feed words entries, marks refusals, and keeps its filters in the URL", async ({
  page,
  request,
  baseURL,
  makeTeam,
  openAs,
}) => {
  const team = await busyTeam(makeTeam, request, baseURL);
  await openAs(team.Olga, team.path);
  await page.getByRole("link", { name: "Activity" }).click();
  await expect(feed(page)).toHaveCount(8);
  await expect(feed(page).nth(1)).toContainText(
    "Max was refused: Role change (Adam)RefusedAsked for: MemberTheir role does not allow it.",
  );
  await expect(feed(page).nth(2)).toContainText(
    "Adam changed the role of MiaBefore: MemberAfter: AdminReason: <i>Team lead</i>",
  );
  await expect(page.getByText("Sealed and signed through entry 8.")).toBeVisible();

  await page.getByRole("combobox", { name: "Affected person" }).fill("ma");
  await page.getByRole("option", { name: "Max" }).click();
  await expect(feed(page)).toHaveText([/removed Max/, /Max joined/]);
  await page.getByLabel("Action").selectOption("Joining");
  await expect(feed(page)).toHaveText([/Max joined/]);
  await page.reload();
  await expect(feed(page)).toHaveText([/Max joined/]);
  await expect(page.getByRole("combobox", { name: "Affected person" })).toHaveValue("Max");

  await page.getByLabel("To", { exact: true }).fill("2020-01-01");
  await expect(page.getByText("No entries match")).toBeVisible();
  await page.getByLabel("From", { exact: true }).fill("2020-01-02");
  await expect(page.getByRole("alert")).toHaveText("The start date is after the end date.");
  await page.getByLabel("From", { exact: true }).fill("");
  await page.getByRole("button", { name: "Clear filters" }).click();
  await expect(feed(page)).toHaveCount(8);

  await page.getByRole("combobox", { name: "Done by" }).fill("adam");
  await page.getByRole("option", { name: "Adam" }).click();
  await expect(feed(page)).toHaveText([/changed the role of Mia/]);
});

test("exports download, and the JSON Lines one verifies offline against the key on the page", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam({ Olga: "owner", "=José": "member" }, { fill: 4500 });
  await openAs(team.Olga, `/app/${team.slug}/activity`);
  await expect(page.getByText("The trail is intact")).toBeVisible();
  await page.getByText("Public key for checking exports").click();
  const key = await page.locator("code").innerText();

  const save = async (item) => {
    await page.getByRole("button", { name: "Export" }).click();
    const [download] = await Promise.all([
      page.waitForEvent("download"),
      page.getByRole("menuitem", { name: item }).click(),
    ]);
    return { name: download.suggestedFilename(), path: await download.path() };
  };
  const csv = await save("CSV");
  expect(csv.name).toBe(`${team.slug}-audit.csv`);
  expect(readFileSync(csv.path, "utf8")).toMatch(/^\ufeff"seq",.*"'=José"/s);
  const jsonl = await save("JSON Lines");
  expect(
    String(execFileSync(process.execPath, ["apps/cli/src/rolecall.ts", "verify", jsonl.path, "--key", key])),
  ).toContain("Intact: 4502 entries");
});

test("verification shows progress and names a bad entry; an export shows progress and its failure", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam();
  // Playwright cannot answer in parts, so the page's fetch is given streams that the test feeds.
  await page.addInitScript(() => {
    const realFetch = fetch;
    window.fetch = async (input, init) => {
      const name = String(input.url ?? input).match(/watchVerification|audit\/export/)?.[0];
      if (!name) return realFetch(input, init);
      const body = new ReadableStream({ start: (controller) => Object.assign(window, { stream: controller }) });
      return new Response(body.pipeThrough(new TextEncoderStream()), {
        headers: { "content-type": "text/event-stream", "x-entry-count": "4" },
      });
    };
  });
  const feedStream = (text) => page.evaluate((chunk) => window.stream.enqueue(chunk), text);
  const step = (json) => feedStream(`event: message\ndata: ${JSON.stringify({ json })}\n\n`);
  await openAs(team.Olga, `/app/${team.slug}/activity`);
  await expect(page.getByText("The whole trail was last checked on")).toBeVisible();
  await page.getByRole("button", { name: "Verify again" }).click();
  await page.waitForFunction(() => window.stream);
  await step({ checked: 2000, total: 9000 });
  await expect(page.getByRole("progressbar", { name: "2,000 of 9,000 entries checked" })).toBeVisible();
  await step({
    checked: 9000,
    total: 9000,
    result: { intact: false, problem: "altered", firstBadSeq: 2345, sealedThrough: 9000 },
  });
  await expect(page.getByText("Entry 2,345 is not as it was sealed.")).toBeVisible();

  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("menuitem", { name: "JSON Lines" }).click();
  await feedStream("a\nb\n");
  await expect(page.getByRole("progressbar", { name: "Exporting 2 of 4 entries" })).toBeVisible();
  await page.evaluate(() => window.stream.error());
  await expect(page.getByText("The export failed.")).toBeVisible();
});

test("past members are listed as of a chosen moment", async ({ page, makeTeam, openAs }) => {
  const team = await makeTeam();
  await team.setRole(team.Mia, "admin");
  const { items } = await team.rest(team.Olga, "GET", "/audit");
  const people = page.getByRole("list", { name: "Past members" }).getByRole("listitem");
  await openAs(team.Olga, `/app/${team.slug}/activity`);
  await page.getByRole("link", { name: "Past members" }).click();
  await expect(people.filter({ hasText: "Mia" })).toContainText("Admin");
  await page.getByLabel("Members as of").fill("2020-01-01T00:00");
  await expect(page.getByText("No members at that moment")).toBeVisible();
  await expect(page).toHaveURL(/at=2020-01-01/);
  await page.goto(`/app/${team.slug}/activity/members?at=${items[1].at}`);
  await expect(people.filter({ hasText: "Mia" })).toContainText("Member");
});

test("the side panel shows permissions and history; a member sees only their own history", async ({
  page,
  makeTeam,
  openAs,
}) => {
  const team = await makeTeam(undefined, { switchedOn: ["viewer"] });
  await team.setRole(team.Mia, "viewer");
  const panel = page.getByRole("dialog");
  await openAs(team.Adam, team.path);
  await rowOf(page, team.Mia).getByRole("link").click();
  await expect(panel.getByRole("listitem")).toHaveText([
    "See members",
    "See resources",
    /Olga changed the role of Mia/,
    /Mia joined/,
  ]);
  await page.keyboard.press("Escape");
  await expect(rowOf(page, team.Mia).getByRole("link")).toBeFocused();

  await openAs(team.Mia, `${team.path}?member=${team.Mia.userId}`);
  await expect(panel).toContainText("Olga changed your role");
  await page.goto(`${team.path}?member=${team.Adam.userId}`);
  await expect(panel.getByRole("heading", { level: 3 })).toHaveText(["Permissions"]);
  await page.goto(`${team.path}?member=nobody`);
  await expect(panel).toContainText("This person is not a member.");
  await page.goto(`/app/${team.slug}/activity`);
  await expect(page.getByText("The activity trail is not open to your role")).toBeVisible();
  await expect(page.getByRole("link", { name: "Activity" })).toHaveCount(0);
});

for (const [colorScheme, locale, width] of [
  ["light", "en-US", 1280],
  ["dark", "ar", 360],
  ["light", "de", 360],
]) {
  test.describe(`${colorScheme}, ${locale}, ${width} px`, () => {
    test.use({ colorScheme, locale, viewport: { width, height: 800 } });

    test("axe finds nothing on activity, notices or the panel, and they fit", async ({
      page,
      request,
      baseURL,
      makeTeam,
      openAs,
    }) => {
      const team = await busyTeam(makeTeam, request, baseURL);
      for (const path of ["activity", "activity/members", "notices", `members?member=${team.Mia.userId}`]) {
        await openAs(team.Olga, `/app/${team.slug}/${path}`);
        await expect(page.locator("ol li").first()).toBeVisible();
        await expectAccessible(page);
        await expectNoSidewaysScroll(page);
      }
    });
  });
}
